<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:21+00:00</Created>
    <LastChange>2026-12-21T06:32:21+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-09.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="241,343 2018,343 2018,3208 241,3208"/>
      <TextLine id="l1">
        <Coords points="273,343 1917,343 1917,414 273,414"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="273,345 478,345 478,413 273,413"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="976,343 1239,343 1239,410 976,410"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1753,344 1917,344 1917,414 1753,414"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twenty fourteen sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="280,609 2018,609 2018,702 280,702"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="280,622 456,622 456,691 280,691"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1032,620 1203,620 1203,662 1032,662"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1769,609 2018,609 2018,702 1769,702"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ninety eleven eighteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="292,895 1872,895 1872,965 292,965"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="292,899 409,899 409,937 292,937"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="1029,895 1144,895 1144,939 1029,939"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1736,898 1872,898 1872,965 1736,965"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>two nine zero</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="311,1179 1879,1179 1879,1251 311,1251"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="311,1184 535,1184 535,1250 311,1250"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1012,1179 1144,1179 1144,1251 1012,1251"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1773,1181 1879,1181 1879,1221 1773,1221"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seventy five six</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="245,1458 1949,1458 1949,1541 245,1541"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="245,1462 398,1462 398,1535 245,1535"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="987,1458 1184,1458 1184,1541 987,1541"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1718,1472 1949,1472 1949,1513 1718,1513"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifty thirty nineteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="250,1737 1796,1737 1796,1806 250,1806"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="250,1737 450,1737 450,1784 250,1784"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1043,1740 1202,1740 1202,1806 1043,1806"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1702,1737 1796,1737 1796,1774 1702,1774"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twelve four one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="241,2006 1944,2006 1944,2092 241,2092"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="241,2025 460,2025 460,2092 241,2092"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="976,2006 1266,2006 1266,2063 976,2063"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1768,2031 1944,2031 1944,2064 1768,2064"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifteen thousand seven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="298,2282 1892,2282 1892,2372 298,2372"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="298,2292 506,2292 506,2340 298,2340"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1012,2285 1154,2285 1154,2372 1012,2372"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1733,2282 1892,2282 1892,2335 1733,2335"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>million eight three</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="268,2566 2003,2566 2003,2653 268,2653"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="268,2566 463,2566 463,2653 268,2653"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1043,2586 1266,2586 1266,2622 1043,2622"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1726,2576 2003,2576 2003,2630 1726,2630"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighty sixteen hundred</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="243,2853 1870,2853 1870,2911 243,2911"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="243,2853 494,2853 494,2907 243,2907"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="975,2871 1258,2871 1258,2907 975,2907"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1771,2875 1870,2875 1870,2911 1771,2911"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirteen seventeen ten</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="249,3144 424,3144 424,3208 249,3208"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="249,3144 424,3144 424,3208 249,3208"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>forty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>twenty fourteen sixty
ninety eleven eighteen
two nine zero
seventy five six
fifty thirty nineteen
twelve four one
fifteen thousand seven
million eight three
eighty sixteen hundred
thirteen seventeen ten
forty</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
