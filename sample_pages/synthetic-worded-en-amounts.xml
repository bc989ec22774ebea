<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T09:11:35+00:00</Created>
    <LastChange>2026-12-21T09:11:35+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-worded-en-amounts.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="200,348 2192,348 2192,1626 200,1626"/>
      <TextLine id="l1">
        <Coords points="200,359 565,359 565,425 200,425"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="200,359 565,359 565,425 200,425"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy-two</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seventy-two</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="2000,348 2053,348 2053,397 2000,397"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="2000,348 2053,348 2053,397 2000,397"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>72</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>72</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="200,643 1196,643 1196,738 200,738"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="200,643 363,643 363,701 200,701"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="413,650 702,650 702,705 413,705"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="748,671 878,671 878,738 748,738"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w4" custom="status {value:confirmed;}">
          <Coords points="921,656 1196,656 1196,708 921,708"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three thousand five hundred</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="2000,644 2162,644 2162,711 2000,711"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="2000,644 2162,644 2162,711 2000,711"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>3,500</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>3,500</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="200,946 1136,946 1136,1038 200,1038"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="200,948 435,948 435,1038 200,1038"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="482,946 782,946 782,1001 482,1001"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="818,954 933,954 933,1009 818,1009"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w4" custom="status {value:confirmed;}">
          <Coords points="970,966 1136,966 1136,1032 970,1032"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighteen thousand and forty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="2000,926 2192,926 2192,1004 2000,1004"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="2000,926 2192,926 2192,1004 2000,1004"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>18,040</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>18,040</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="200,1246 1178,1246 1178,1327 200,1327"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="200,1267 320,1267 320,1302 200,1302"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="360,1249 627,1249 627,1301 360,1301"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="675,1246 793,1246 793,1298 675,1298"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w4" custom="status {value:confirmed;}">
          <Coords points="835,1258 1178,1258 1178,1327 835,1327"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty-five</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nine hundred and sixty-five</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="2000,1241 2089,1241 2089,1295 2000,1295"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="2000,1241 2089,1241 2089,1295 2000,1295"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>965</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>965</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="200,1545 1090,1545 1090,1626 200,1626"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="200,1564 349,1564 349,1626 200,1626"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="396,1545 664,1545 664,1604 396,1604"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="699,1551 811,1551 811,1603 699,1603"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w4" custom="status {value:confirmed;}">
          <Coords points="862,1563 1090,1563 1090,1600 862,1600"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>four hundred and sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="2000,1534 2093,1534 2093,1591 2000,1591"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="2000,1534 2093,1534 2093,1591 2000,1591"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>476</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>476</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>seventy-two
72
three thousand five hundred
3,500
eighteen thousand and forty
18,040
nine hundred and sixty-five
965
four hundred and sixteen
476</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
