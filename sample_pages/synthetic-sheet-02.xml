<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:20+00:00</Created>
    <LastChange>2026-12-21T06:32:20+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-02.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="242,338 2016,338 2016,3177 242,3177"/>
      <TextLine id="l1">
        <Coords points="251,338 1853,338 1853,410 251,410"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="251,339 350,339 350,379 251,379"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="982,338 1207,338 1207,410 982,410"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1750,340 1853,340 1853,378 1750,378"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ten seventy six</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="273,610 1856,610 1856,706 273,706"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="273,626 426,626 426,693 273,693"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="996,610 1143,610 1143,667 996,667"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1714,635 1856,635 1856,706 1714,706"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>forty three zero</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="309,902 1872,902 1872,970 309,970"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="309,902 475,902 475,970 309,970"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="987,907 1187,907 1187,967 987,967"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1717,913 1872,913 1872,947 1717,947"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>sixty twenty seven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="270,1172 1929,1172 1929,1252 270,1252"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="270,1183 493,1183 493,1220 270,1220"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1031,1185 1161,1185 1161,1249 1031,1249"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1730,1172 1929,1172 1929,1252 1730,1252"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nineteen five thirty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="242,1445 1939,1445 1939,1529 242,1529"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="242,1445 480,1445 480,1501 242,1501"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1009,1461 1180,1461 1180,1529 1009,1529"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1748,1455 1939,1455 1939,1500 1748,1500"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirteen fifty eleven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="253,1727 1848,1727 1848,1819 253,1819"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="253,1737 471,1737 471,1782 253,1782"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="989,1727 1222,1727 1222,1819 989,1819"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1753,1749 1848,1749 1848,1787 1753,1787"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>million eighteen one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="269,2006 1920,2006 1920,2088 269,2088"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="269,2006 543,2006 543,2063 269,2063"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="989,2019 1142,2019 1142,2088 989,2088"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1705,2014 1920,2014 1920,2060 1705,2060"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>hundred four sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="249,2301 2016,2301 2016,2371 249,2371"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="249,2302 377,2302 377,2336 249,2336"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1003,2308 1183,2308 1183,2371 1003,2371"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1736,2301 2016,2301 2016,2341 1736,2341"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>two ninety seventeen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="260,2561 1985,2561 1985,2655 260,2655"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="260,2584 529,2584 529,2653 260,2653"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1025,2561 1216,2561 1216,2655 1025,2655"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1769,2578 1985,2578 1985,2646 1769,2646"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fourteen eighty fifteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="291,2847 1907,2847 1907,2934 291,2934"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="291,2847 447,2847 447,2934 291,2934"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="982,2872 1096,2872 1096,2907 982,2907"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1712,2866 1907,2866 1907,2908 1712,2908"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eight nine twelve</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="251,3121 546,3121 546,3177 251,3177"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="251,3121 546,3121 546,3177 251,3177"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thousand</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>ten seventy six
forty three zero
sixty twenty seven
nineteen five thirty
thirteen fifty eleven
million eighteen one
hundred four sixteen
two ninety seventeen
fourteen eighty fifteen
eight nine twelve
thousand</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
