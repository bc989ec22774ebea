<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:21+00:00</Created>
    <LastChange>2026-12-21T06:32:21+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-08.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="245,327 1976,327 1976,3181 245,3181"/>
      <TextLine id="l1">
        <Coords points="250,327 1906,327 1906,413 250,413"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="250,327 408,327 408,413 250,413"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1010,341 1228,341 1228,406 1010,406"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1730,339 1906,339 1906,379 1730,379"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eight seventy eleven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="289,602 1874,602 1874,691 289,691"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="289,626 567,626 567,691 289,691"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1028,602 1187,602 1187,659 1028,659"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1759,628 1874,628 1874,666 1759,666"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fourteen three six</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="300,889 1851,889 1851,959 300,959"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="300,901 513,901 513,940 300,940"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="985,894 1260,894 1260,930 985,930"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1701,889 1851,889 1851,959 1701,959"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>million seventeen zero</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="270,1177 1865,1177 1865,1222 270,1222"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="270,1184 491,1184 491,1221 270,1221"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="970,1188 1137,1188 1137,1222 970,1222"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1773,1177 1865,1177 1865,1214 1773,1214"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>sixteen seven ten</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="296,1455 1963,1455 1963,1543 296,1543"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="296,1461 468,1461 468,1529 296,1529"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1003,1455 1242,1455 1242,1543 1003,1543"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1738,1465 1963,1465 1963,1505 1738,1505"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ninety eighteen nineteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="294,1735 1824,1735 1824,1812 294,1812"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="294,1744 457,1744 457,1812 294,1812"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="994,1735 1158,1735 1158,1804 994,1804"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1709,1736 1824,1736 1824,1772 1709,1772"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>forty sixty nine</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="308,2004 1915,2004 1915,2097 308,2097"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="308,2008 486,2008 486,2097 308,2097"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="999,2004 1248,2004 1248,2064 999,2064"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1715,2021 1915,2021 1915,2065 1715,2065"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighty hundred twelve</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="297,2280 1967,2280 1967,2364 297,2364"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="297,2299 503,2299 503,2364 297,2364"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1006,2293 1140,2293 1140,2336 1006,2336"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1721,2280 1967,2280 1967,2332 1721,2332"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twenty two thirteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="276,2571 1976,2571 1976,2660 276,2660"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="276,2571 460,2571 460,2649 276,2649"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1042,2584 1167,2584 1167,2658 1042,2658"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1761,2592 1976,2592 1976,2660 1761,2660"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirty five fifteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="245,2865 1850,2865 1850,2934 245,2934"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="245,2865 403,2865 403,2933 245,2933"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="1015,2867 1164,2867 1164,2934 1015,2934"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1757,2877 1850,2877 1850,2908 1757,2908"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifty four one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="273,3127 567,3127 567,3181 273,3181"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="273,3127 567,3127 567,3181 273,3181"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thousand</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>eight seventy eleven
fourteen three six
million seventeen zero
sixteen seven ten
ninety eighteen nineteen
forty sixty nine
eighty hundred twelve
twenty two thirteen
thirty five fifteen
fifty four one
thousand</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
