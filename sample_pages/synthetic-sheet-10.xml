<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:22+00:00</Created>
    <LastChange>2026-12-21T06:32:22+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-10.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="250,319 1971,319 1971,3207 250,3207"/>
      <TextLine id="l1">
        <Coords points="299,319 1971,319 1971,412 299,412"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="299,346 436,346 436,412 299,412"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1014,319 1277,319 1277,375 1014,375"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1730,332 1971,332 1971,374 1730,374"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>zero hundred nineteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="308,607 1931,607 1931,698 308,698"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="308,622 431,622 431,688 308,688"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1005,607 1159,607 1159,698 1005,698"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1717,629 1931,629 1931,668 1717,668"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>five eight sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="271,883 1904,883 1904,982 271,982"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="271,897 558,897 558,941 271,941"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="994,883 1287,883 1287,942 994,942"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1712,888 1904,888 1904,982 1712,982"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seventeen thousand eighty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="283,1181 1918,1181 1918,1232 283,1232"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="283,1195 378,1195 378,1226 283,1226"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="997,1181 1203,1181 1203,1224 997,1224"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1751,1199 1918,1199 1918,1232 1751,1232"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>one million seven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="293,1448 1906,1448 1906,1532 293,1532"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="293,1448 479,1448 479,1526 293,1526"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1007,1468 1211,1468 1211,1532 1007,1532"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1714,1458 1906,1458 1906,1501 1714,1501"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirty fifteen twelve</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="286,1726 1849,1726 1849,1806 286,1806"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="286,1726 451,1726 451,1780 286,1780"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="977,1741 1146,1741 1146,1806 977,1806"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1754,1736 1849,1736 1849,1773 1754,1773"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three forty ten</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="283,2005 1877,2005 1877,2095 283,2095"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="283,2028 412,2028 412,2060 283,2060"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="1035,2005 1265,2005 1265,2095 1035,2095"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1707,2012 1877,2012 1877,2060 1707,2060"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>two eighteen eleven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="250,2305 1967,2305 1967,2383 250,2383"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="250,2305 413,2305 413,2374 250,2374"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="976,2309 1155,2309 1155,2369 976,2369"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1746,2317 1967,2317 1967,2383 1746,2383"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifty ninety seventy</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="264,2571 1935,2571 1935,2649 264,2649"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="264,2571 489,2571 489,2623 264,2623"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1015,2589 1120,2589 1120,2622 1015,2622"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1708,2577 1935,2577 1935,2649 1708,2649"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirteen six twenty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="277,2857 1923,2857 1923,2933 277,2933"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="277,2857 544,2857 544,2933 277,2933"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="997,2858 1124,2858 1124,2895 997,2895"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1757,2860 1923,2860 1923,2925 1757,2925"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fourteen nine sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="296,3141 440,3141 440,3207 296,3207"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="296,3141 440,3141 440,3207 296,3207"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>four</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>zero hundred nineteen
five eight sixteen
seventeen thousand eighty
one million seven
thirty fifteen twelve
three forty ten
two eighteen eleven
fifty ninety seventy
thirteen six twenty
fourteen nine sixty
four</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
