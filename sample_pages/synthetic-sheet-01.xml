<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:20+00:00</Created>
    <LastChange>2026-12-21T06:32:20+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-01.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="240,323 1954,323 1954,3183 240,3183"/>
      <TextLine id="l1">
        <Coords points="287,323 1875,323 1875,406 287,406"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="287,332 501,332 501,377 287,377"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1017,323 1324,323 1324,380 1017,380"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1725,341 1875,341 1875,406 1725,406"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twelve thousand four</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="240,621 1847,621 1847,687 240,687"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="240,626 358,626 358,662 240,662"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1030,621 1251,621 1251,687 1030,687"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1718,629 1847,629 1847,667 1718,667"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nine twenty two</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="275,899 1924,899 1924,978 275,978"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="275,905 432,905 432,975 275,975"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="990,912 1131,912 1131,978 990,978"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1711,899 1924,899 1924,967 1711,967"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifty zero fifteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="293,1178 1949,1178 1949,1250 293,1250"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="293,1178 509,1178 509,1221 293,1221"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1025,1180 1299,1180 1299,1250 1025,1250"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1711,1179 1949,1179 1949,1216 1711,1216"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>million fourteen nineteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="306,1451 1916,1451 1916,1502 306,1502"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="306,1451 546,1451 546,1502 306,1502"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1034,1461 1307,1461 1307,1499 1034,1499"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1747,1462 1916,1462 1916,1502 1747,1502"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirteen seventeen eleven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="254,1723 1916,1723 1916,1807 254,1807"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="254,1723 512,1723 512,1779 254,1779"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1006,1738 1178,1738 1178,1807 1006,1807"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1752,1736 1916,1736 1916,1803 1752,1803"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>hundred forty sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="282,1996 1874,1996 1874,2094 282,2094"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="282,2018 411,2018 411,2089 282,2089"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="976,2003 1209,2003 1209,2094 976,2094"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1717,1996 1874,1996 1874,2053 1717,2053"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>five eighteen three</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="268,2285 1876,2285 1876,2365 268,2365"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="268,2304 360,2304 360,2337 268,2337"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="974,2285 1170,2285 1170,2365 974,2365"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1718,2300 1876,2300 1876,2335 1718,2335"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>one thirty seven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="255,2576 1954,2576 1954,2661 255,2661"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="255,2579 489,2579 489,2647 255,2647"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1022,2576 1219,2576 1219,2661 1022,2661"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1743,2590 1954,2590 1954,2631 1743,2631"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seventy eighty sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="252,2833 1877,2833 1877,2922 252,2922"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="252,2864 343,2864 343,2902 252,2902"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="1040,2855 1214,2855 1214,2916 1040,2916"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1727,2833 1877,2833 1877,2922 1727,2922"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ten ninety eight</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="294,3138 400,3138 400,3183 294,3183"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="294,3138 400,3138 400,3183 294,3183"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>six</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>twelve thousand four
nine twenty two
fifty zero fifteen
million fourteen nineteen
thirteen seventeen eleven
hundred forty sixty
five eighteen three
one thirty seven
seventy eighty sixteen
ten ninety eight
six</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
