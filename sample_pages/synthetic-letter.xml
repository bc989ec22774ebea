<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:18+00:00</Created>
    <LastChange>2026-12-21T06:32:18+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-letter.jpg" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="250,325 1982,325 1982,2713 250,2713"/>
      <TextLine id="l1">
        <Coords points="950,325 1982,325 1982,386 950,386"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="950,328 1056,328 1056,380 950,380"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>The</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1093,326 1232,326 1232,385 1093,385"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Mill</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1270,325 1491,325 1491,386 1270,386"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>House,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w4" custom="status {value:confirmed;}">
          <Coords points="1535,326 1593,326 1593,377 1535,377"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>14</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w5" custom="status {value:confirmed;}">
          <Coords points="1639,325 1844,325 1844,380 1639,380"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>March</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w6" custom="status {value:confirmed;}">
          <Coords points="1885,326 1982,326 1982,379 1885,379"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>1911</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>The Mill House, 14 March 1911</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="250,579 780,579 780,692 250,692"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="250,588 365,588 365,692 250,692"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>My</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="400,587 539,587 539,641 400,641"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>dear</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="584,579 780,579 780,645 584,645"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sister,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>My dear sister,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="400,755 1789,755 1789,874 400,874"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="400,755 556,755 556,874 400,874"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Your</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="605,756 754,756 754,816 605,816"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>letter</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="797,784 933,784 933,819 797,819"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>came</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w4" custom="status {value:confirmed;}">
          <Coords points="967,787 1025,787 1025,814 967,814"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w5" custom="status {value:confirmed;}">
          <Coords points="1074,759 1347,759 1347,869 1074,869"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Tuesday,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w6" custom="status {value:confirmed;}">
          <Coords points="1399,765 1513,765 1513,820 1399,820"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w7" custom="status {value:confirmed;}">
          <Coords points="1557,773 1623,773 1623,825 1557,825"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>I</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w8" custom="status {value:confirmed;}">
          <Coords points="1658,779 1789,779 1789,826 1658,826"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>have</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Your letter came on Tuesday, and I have</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="250,913 1689,913 1689,981 250,981"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="250,920 389,920 389,981 250,981"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>read</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="425,922 468,922 468,976 425,976"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="507,915 651,915 651,977 507,977"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twice</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w4" custom="status {value:confirmed;}">
          <Coords points="696,944 836,944 836,978 696,978"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>over.</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w5" custom="status {value:confirmed;}">
          <Coords points="872,925 973,925 973,978 872,978"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>The</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w6" custom="status {value:confirmed;}">
          <Coords points="1011,920 1150,920 1150,973 1011,973"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>river</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w7" custom="status {value:confirmed;}">
          <Coords points="1194,925 1255,925 1255,977 1194,977"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w8" custom="status {value:confirmed;}">
          <Coords points="1294,924 1438,924 1438,978 1294,978"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>down</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w9" custom="status {value:confirmed;}">
          <Coords points="1474,913 1535,913 1535,972 1474,972"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>at</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w10" custom="status {value:confirmed;}">
          <Coords points="1574,916 1689,916 1689,975 1574,975"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>last</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>read it twice over. The river is down at last</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="250,1098 1636,1098 1636,1217 250,1217"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="250,1098 358,1098 358,1153 250,1153"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="401,1125 478,1125 478,1152 401,1152"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>we</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="528,1122 626,1122 626,1156 528,1156"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>can</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w4" custom="status {value:confirmed;}">
          <Coords points="662,1125 809,1125 809,1163 662,1163"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>cross</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w5" custom="status {value:confirmed;}">
          <Coords points="851,1104 928,1104 928,1207 851,1207"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w6" custom="status {value:confirmed;}">
          <Coords points="965,1104 1053,1104 1053,1158 965,1158"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w7" custom="status {value:confirmed;}">
          <Coords points="1094,1107 1188,1107 1188,1164 1094,1164"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>old</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w8" custom="status {value:confirmed;}">
          <Coords points="1237,1104 1419,1104 1419,1212 1237,1212"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>bridge</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w9" custom="status {value:confirmed;}">
          <Coords points="1456,1107 1636,1107 1636,1217 1456,1217"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>again.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>and we can cross by the old bridge again.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="250,1259 1806,1259 1806,1376 250,1376"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="250,1261 449,1261 449,1320 250,1320"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Father</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="485,1272 586,1272 586,1319 485,1319"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>has</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="625,1267 751,1267 751,1321 625,1321"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sold</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w4" custom="status {value:confirmed;}">
          <Coords points="800,1261 889,1261 889,1321 800,1321"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w5" custom="status {value:confirmed;}">
          <Coords points="927,1290 1075,1290 1075,1376 927,1376"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>grey</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w6" custom="status {value:confirmed;}">
          <Coords points="1118,1281 1256,1281 1256,1318 1118,1318"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>mare</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w7" custom="status {value:confirmed;}">
          <Coords points="1300,1267 1419,1267 1419,1342 1300,1342"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>for</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w8" custom="status {value:confirmed;}">
          <Coords points="1454,1259 1512,1259 1512,1318 1454,1318"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>18</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w9" custom="status {value:confirmed;}">
          <Coords points="1560,1264 1806,1264 1806,1346 1560,1346"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>pounds,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Father has sold the grey mare for 18 pounds,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="250,1424 1653,1424 1653,1535 250,1535"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="250,1434 412,1434 412,1492 250,1492"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="459,1432 513,1432 513,1485 459,1485"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="556,1452 695,1452 695,1487 556,1487"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>more</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w4" custom="status {value:confirmed;}">
          <Coords points="746,1435 877,1435 877,1490 746,1490"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>than</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w5" custom="status {value:confirmed;}">
          <Coords points="919,1448 1031,1448 1031,1535 919,1535"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>any</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w6" custom="status {value:confirmed;}">
          <Coords points="1075,1431 1143,1431 1143,1512 1075,1512"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w7" custom="status {value:confirmed;}">
          <Coords points="1184,1450 1259,1450 1259,1488 1184,1488"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>us</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w8" custom="status {value:confirmed;}">
          <Coords points="1298,1427 1413,1427 1413,1485 1298,1485"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>had</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w9" custom="status {value:confirmed;}">
          <Coords points="1464,1424 1653,1424 1653,1505 1464,1505"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hoped.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>which is more than any of us had hoped.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="250,1599 1601,1599 1601,1707 250,1707"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="250,1599 356,1599 356,1657 250,1657"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>The</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="407,1611 563,1611 563,1684 407,1684"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>apple</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="609,1601 750,1601 750,1658 609,1658"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>trees</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w4" custom="status {value:confirmed;}">
          <Coords points="797,1608 907,1608 907,1655 797,1655"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>will</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w5" custom="status {value:confirmed;}">
          <Coords points="951,1600 1094,1600 1094,1660 951,1660"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>want</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w6" custom="status {value:confirmed;}">
          <Coords points="1143,1603 1380,1603 1380,1707 1143,1707"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>pruning</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w7" custom="status {value:confirmed;}">
          <Coords points="1427,1602 1601,1602 1601,1682 1427,1682"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>before</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>The apple trees will want pruning before</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="250,1769 1436,1769 1436,1887 250,1887"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="250,1769 445,1769 445,1840 250,1840"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Easter,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="481,1799 540,1799 540,1831 481,1831"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>so</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="582,1781 743,1781 743,1882 582,1882"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>bring</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w4" custom="status {value:confirmed;}">
          <Coords points="789,1792 948,1792 948,1885 789,1885"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>your</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w5" custom="status {value:confirmed;}">
          <Coords points="999,1775 1180,1775 1180,1831 999,1831"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>oldest</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w6" custom="status {value:confirmed;}">
          <Coords points="1221,1783 1436,1783 1436,1887 1221,1887"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>gloves.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Easter, so bring your oldest gloves.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="250,1927 1794,1927 1794,2054 250,2054"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="250,1938 339,1938 339,2000 250,2000"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Do</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="390,1966 511,1966 511,2054 390,2054"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>you</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="563,1947 835,1947 835,2000 563,2000"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>remember</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w4" custom="status {value:confirmed;}">
          <Coords points="878,1934 969,1934 969,1997 878,1997"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w5" custom="status {value:confirmed;}">
          <Coords points="1021,1941 1148,1941 1148,1993 1021,1993"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>blue</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w6" custom="status {value:confirmed;}">
          <Coords points="1192,1929 1318,1929 1318,2044 1192,2044"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>jug</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w7" custom="status {value:confirmed;}">
          <Coords points="1363,1927 1485,1927 1485,1989 1363,1989"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>that</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w8" custom="status {value:confirmed;}">
          <Coords points="1530,1931 1680,1931 1680,1991 1530,1991"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>stood</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w9" custom="status {value:confirmed;}">
          <Coords points="1731,1959 1794,1959 1794,1988 1731,1988"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Do you remember the blue jug that stood on</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="250,2105 1629,2105 1629,2203 250,2203"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="250,2114 341,2114 341,2173 250,2173"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w2" custom="status {value:confirmed;}">
          <Coords points="386,2115 578,2115 578,2171 386,2171"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>kitchen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w3" custom="status {value:confirmed;}">
          <Coords points="616,2105 798,2105 798,2199 616,2199"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>shelf?</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w4" custom="status {value:confirmed;}">
          <Coords points="844,2128 916,2128 916,2176 844,2176"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>I</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w5" custom="status {value:confirmed;}">
          <Coords points="952,2123 1144,2123 1144,2201 952,2201"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>found</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w6" custom="status {value:confirmed;}">
          <Coords points="1184,2118 1233,2118 1233,2175 1184,2175"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>it</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w7" custom="status {value:confirmed;}">
          <Coords points="1274,2119 1329,2119 1329,2173 1274,2173"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w8" custom="status {value:confirmed;}">
          <Coords points="1372,2121 1457,2121 1457,2182 1372,2182"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w9" custom="status {value:confirmed;}">
          <Coords points="1499,2124 1629,2124 1629,2203 1499,2203"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>loft,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>the kitchen shelf? I found it in the loft,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l12">
        <Coords points="250,2282 1336,2282 1336,2391 250,2391"/>
        <Word id="l12w1" custom="status {value:confirmed;}">
          <Coords points="250,2285 387,2285 387,2391 250,2391"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>quite</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w2" custom="status {value:confirmed;}">
          <Coords points="439,2293 624,2293 624,2351 439,2351"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>whole,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w3" custom="status {value:confirmed;}">
          <Coords points="670,2287 787,2287 787,2343 670,2343"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w4" custom="status {value:confirmed;}">
          <Coords points="839,2293 970,2293 970,2370 839,2370"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>full</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w5" custom="status {value:confirmed;}">
          <Coords points="1007,2292 1073,2292 1073,2369 1007,2369"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w6" custom="status {value:confirmed;}">
          <Coords points="1112,2282 1336,2282 1336,2346 1112,2346"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>buttons.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>quite whole, and full of buttons.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l13">
        <Coords points="250,2448 1708,2448 1708,2519 250,2519"/>
        <Word id="l13w1" custom="status {value:confirmed;}">
          <Coords points="250,2448 402,2448 402,2514 250,2514"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Write</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w2" custom="status {value:confirmed;}">
          <Coords points="453,2475 601,2475 601,2519 453,2519"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>soon,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w3" custom="status {value:confirmed;}">
          <Coords points="645,2455 761,2455 761,2515 645,2515"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w4" custom="status {value:confirmed;}">
          <Coords points="797,2451 889,2451 889,2511 797,2511"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>tell</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w5" custom="status {value:confirmed;}">
          <Coords points="938,2478 1015,2478 1015,2510 938,2510"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>me</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w6" custom="status {value:confirmed;}">
          <Coords points="1052,2456 1231,2456 1231,2508 1052,2508"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>which</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w7" custom="status {value:confirmed;}">
          <Coords points="1282,2456 1426,2456 1426,2515 1282,2515"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>train</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w8" custom="status {value:confirmed;}">
          <Coords points="1478,2455 1526,2455 1526,2511 1478,2511"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l13w9" custom="status {value:confirmed;}">
          <Coords points="1571,2453 1708,2453 1708,2514 1571,2514"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>meet.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Write soon, and tell me which train to meet.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l14">
        <Coords points="1150,2626 1859,2626 1859,2713 1150,2713"/>
        <Word id="l14w1" custom="status {value:confirmed;}">
          <Coords points="1150,2626 1286,2626 1286,2683 1150,2683"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>With</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l14w2" custom="status {value:confirmed;}">
          <Coords points="1324,2633 1425,2633 1425,2688 1324,2688"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>love</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l14w3" custom="status {value:confirmed;}">
          <Coords points="1473,2630 1627,2630 1627,2713 1473,2713"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>from</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l14w4" custom="status {value:confirmed;}">
          <Coords points="1672,2655 1743,2655 1743,2689 1672,2689"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>us</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l14w5" custom="status {value:confirmed;}">
          <Coords points="1787,2644 1859,2644 1859,2692 1787,2692"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>all</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>With love from us all</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>The Mill House, 14 March 1911
My dear sister,
Your letter came on Tuesday, and I have
read it twice over. The river is down at last
and we can cross by the old bridge again.
Father has sold the grey mare for 18 pounds,
which is more than any of us had hoped.
The apple trees will want pruning before
Easter, so bring your oldest gloves.
Do you remember the blue jug that stood on
the kitchen shelf? I found it in the loft,
quite whole, and full of buttons.
Write soon, and tell me which train to meet.
With love from us all</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
