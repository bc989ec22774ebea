<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:21+00:00</Created>
    <LastChange>2026-12-21T06:32:21+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-06.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="240,335 2031,335 2031,3180 240,3180"/>
      <TextLine id="l1">
        <Coords points="251,335 1878,335 1878,400 251,400"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="251,341 340,341 340,377 251,377"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1041,339 1203,339 1203,374 1041,374"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1733,335 1878,335 1878,400 1733,400"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ten seven zero</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="240,617 2031,617 2031,683 240,683"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="240,628 363,628 363,664 240,664"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1029,617 1230,617 1230,655 1029,655"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1756,625 2031,625 2031,683 1756,683"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>two sixteen fourteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="276,879 1944,879 1944,954 276,954"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="276,889 432,889 432,943 276,943"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="1014,879 1321,879 1321,934 1014,934"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1731,886 1944,886 1944,954 1731,954"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three thousand fifteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="274,1163 1968,1163 1968,1249 274,1249"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="274,1180 475,1180 475,1222 274,1222"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="986,1163 1220,1163 1220,1249 986,1249"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1741,1180 1968,1180 1968,1247 1741,1247"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twelve eighteen seventy</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="279,1462 1862,1462 1862,1532 279,1532"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="279,1466 444,1466 444,1532 279,1532"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1005,1462 1187,1462 1187,1506 1005,1506"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1722,1465 1862,1465 1862,1529 1722,1529"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>four eleven five</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="262,1727 1860,1727 1860,1813 262,1813"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="262,1727 453,1727 453,1807 262,1807"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1037,1742 1249,1742 1249,1807 1037,1807"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1711,1734 1860,1734 1860,1813 1711,1813"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirty twenty eight</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="302,2004 1855,2004 1855,2086 302,2086"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="302,2004 560,2004 560,2060 302,2060"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="1003,2019 1174,2019 1174,2086 1003,2086"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1744,2019 1855,2019 1855,2053 1744,2053"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>hundred ninety nine</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="292,2302 1973,2302 1973,2348 292,2348"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="292,2304 568,2304 568,2342 292,2342"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="982,2302 1199,2302 1199,2342 982,2342"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1737,2307 1973,2307 1973,2348 1737,2348"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seventeen million nineteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="310,2556 1893,2556 1893,2651 310,2651"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="310,2565 545,2565 545,2624 310,2624"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1016,2578 1123,2578 1123,2618 1016,2618"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1710,2556 1893,2556 1893,2651 1710,2651"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirteen six eighty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="264,2852 1939,2852 1939,2926 264,2926"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="264,2860 423,2860 423,2926 264,2926"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="994,2854 1164,2854 1164,2917 994,2917"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1773,2852 1939,2852 1939,2917 1773,2917"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>forty sixty fifty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="278,3146 384,3146 384,3180 278,3180"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="278,3146 384,3146 384,3180 278,3180"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>ten seven zero
two sixteen fourteen
three thousand fifteen
twelve eighteen seventy
four eleven five
thirty twenty eight
hundred ninety nine
seventeen million nineteen
thirteen six eighty
forty sixty fifty
one</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
