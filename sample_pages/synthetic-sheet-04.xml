<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:20+00:00</Created>
    <LastChange>2026-12-21T06:32:20+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-04.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="240,322 2040,322 2040,3209 240,3209"/>
      <TextLine id="l1">
        <Coords points="310,322 1897,322 1897,415 310,415"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="310,322 465,322 465,415 310,415"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="995,337 1192,337 1192,379 995,379"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1720,341 1897,341 1897,385 1720,385"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eight twelve eleven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="310,601 1967,601 1967,687 310,687"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="310,626 421,626 421,666 310,666"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="982,619 1164,619 1164,687 982,687"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1727,601 1967,601 1967,655 1727,655"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>six ninety thirteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="245,896 1854,896 1854,972 245,972"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="245,904 347,904 347,943 245,943"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="1009,896 1235,896 1235,939 1009,939"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1713,901 1854,901 1854,972 1713,972"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ten million zero</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="257,1160 1896,1160 1896,1248 257,1248"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="257,1160 496,1160 496,1247 257,1247"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1014,1182 1245,1182 1245,1221 1014,1221"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1767,1180 1896,1180 1896,1248 1767,1248"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighteen nineteen five</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="246,1447 1973,1447 1973,1530 246,1530"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="246,1447 532,1447 532,1502 246,1502"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1026,1466 1184,1466 1184,1530 1026,1530"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1763,1463 1973,1463 1973,1526 1763,1526"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thousand four seventy</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="253,1718 1876,1718 1876,1818 253,1818"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="253,1718 421,1718 421,1782 253,1782"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1015,1747 1136,1747 1136,1782 1015,1782"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1714,1748 1876,1748 1876,1818 1714,1818"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three two sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="247,2017 1915,2017 1915,2092 247,2092"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="247,2024 361,2024 361,2063 247,2063"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="994,2024 1163,2024 1163,2092 994,2092"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1711,2017 1915,2017 1915,2058 1711,2058"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>nine forty sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="301,2292 1869,2292 1869,2379 301,2379"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="301,2310 398,2310 398,2339 301,2339"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1000,2292 1195,2292 1195,2379 1000,2379"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1707,2305 1869,2305 1869,2376 1707,2376"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>one eighty fifty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="240,2572 1986,2572 1986,2651 240,2651"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="240,2581 452,2581 452,2651 240,2651"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="990,2586 1191,2586 1191,2648 990,2648"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1709,2572 1986,2572 1986,2625 1709,2625"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fifteen twenty hundred</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="285,2864 2040,2864 2040,2933 285,2933"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="285,2864 456,2864 456,2899 285,2899"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="1028,2870 1287,2870 1287,2933 1028,2933"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1766,2866 2040,2866 2040,2904 1766,2904"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seven fourteen seventeen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="252,3129 450,3129 450,3209 252,3209"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="252,3129 450,3129 450,3209 252,3209"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>eight twelve eleven
six ninety thirteen
ten million zero
eighteen nineteen five
thousand four seventy
three two sixty
nine forty sixteen
one eighty fifty
fifteen twenty hundred
seven fourteen seventeen
thirty</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
