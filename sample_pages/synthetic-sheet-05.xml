<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:21+00:00</Created>
    <LastChange>2026-12-21T06:32:21+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-05.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="242,325 1985,325 1985,3216 242,3216"/>
      <TextLine id="l1">
        <Coords points="242,325 1838,325 1838,414 242,414"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="242,325 546,325 546,380 242,380"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1014,329 1205,329 1205,414 1014,414"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1735,340 1838,340 1838,379 1735,379"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thousand eighty ten</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="288,613 1922,613 1922,667 288,667"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="288,613 522,613 522,664 288,664"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1018,631 1187,631 1187,661 1018,661"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1723,624 1922,624 1922,667 1723,667"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirteen seven twelve</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="282,886 1980,886 1980,965 282,965"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="282,894 549,894 549,965 282,965"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="1010,886 1264,886 1264,940 1010,940"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1721,896 1980,896 1980,938 1721,938"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fourteen hundred seventeen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="297,1187 1973,1187 1973,1229 297,1229"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="297,1187 425,1187 425,1222 297,1222"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1034,1188 1248,1188 1248,1227 1034,1227"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1729,1191 1973,1191 1973,1229 1729,1229"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>two sixteen nineteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="243,1446 1858,1446 1858,1538 243,1538"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="243,1446 393,1446 393,1502 243,1502"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="984,1455 1197,1455 1197,1504 984,1504"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1704,1472 1858,1472 1858,1538 1704,1538"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three million forty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="310,1725 1985,1725 1985,1816 310,1816"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="310,1741 529,1741 529,1816 310,1816"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1006,1725 1157,1725 1157,1808 1006,1808"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1772,1737 1985,1737 1985,1803 1772,1803"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifteen eight seventy</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="257,2012 1918,2012 1918,2098 257,2098"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="257,2020 472,2020 472,2096 257,2096"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="1027,2012 1217,2012 1217,2092 1027,2092"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1735,2030 1918,2030 1918,2098 1735,2098"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twenty thirty ninety</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="287,2304 1849,2304 1849,2377 287,2377"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="287,2309 408,2309 408,2343 287,2343"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1019,2304 1190,2304 1190,2372 1019,2372"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1716,2312 1849,2312 1849,2377 1716,2377"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nine fifty five</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="249,2581 1847,2581 1847,2623 249,2623"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="249,2584 357,2584 357,2621 249,2621"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1027,2581 1193,2581 1193,2623 1027,2623"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1752,2589 1847,2589 1847,2622 1752,2622"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>six eleven one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="285,2867 1878,2867 1878,2945 285,2945"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="285,2867 442,2867 442,2931 285,2931"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="996,2874 1136,2874 1136,2938 996,2938"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1704,2883 1878,2883 1878,2945 1704,2945"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>four zero sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="258,3128 497,3128 497,3216 258,3216"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="258,3128 497,3128 497,3216 258,3216"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>thousand eighty ten
thirteen seven twelve
fourteen hundred seventeen
two sixteen nineteen
three million forty
fifteen eight seventy
twenty thirty ninety
nine fifty five
six eleven one
four zero sixty
eighteen</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
