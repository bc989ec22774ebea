<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:19+00:00</Created>
    <LastChange>2026-12-21T06:32:19+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-ruled.jpg" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="280,299 1873,299 1873,1948 280,1948"/>
      <TextLine id="l1">
        <Coords points="280,299 1189,299 1189,389 280,389"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="280,301 500,301 500,359 280,359"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Garden</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="549,313 702,313 702,361 549,361"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>notes</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="737,299 825,299 825,360 737,360"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>for</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w4" custom="status {value:confirmed;}">
          <Coords points="876,310 968,310 968,361 876,361"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w5" custom="status {value:confirmed;}">
          <Coords points="1017,324 1189,324 1189,389 1017,389"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>spring</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Garden notes for the spring</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="280,564 1712,564 1712,637 280,637"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="280,565 392,565 392,616 280,616"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Sow</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="434,566 531,566 531,620 434,620"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="581,571 770,571 770,613 581,613"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>beans</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w4" custom="status {value:confirmed;}">
          <Coords points="821,579 880,579 880,617 821,617"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w5" custom="status {value:confirmed;}">
          <Coords points="930,564 1029,564 1029,616 930,616"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w6" custom="status {value:confirmed;}">
          <Coords points="1065,581 1204,581 1204,625 1065,625"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>rows,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w7" custom="status {value:confirmed;}">
          <Coords points="1252,584 1305,584 1305,619 1252,619"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w8" custom="status {value:confirmed;}">
          <Coords points="1349,570 1471,570 1471,619 1349,619"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>foot</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w9" custom="status {value:confirmed;}">
          <Coords points="1513,572 1712,572 1712,637 1513,637"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>apart,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Sow the beans in two rows, a foot apart,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="280,684 1817,684 1817,764 280,764"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="280,705 346,705 346,743 280,743"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="394,705 515,705 515,743 394,743"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>soon</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="553,703 618,703 618,741 553,741"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>as</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w4" custom="status {value:confirmed;}">
          <Coords points="660,692 757,692 757,741 660,741"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w5" custom="status {value:confirmed;}">
          <Coords points="802,697 1030,697 1030,758 802,758"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ground</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w6" custom="status {value:confirmed;}">
          <Coords points="1081,697 1124,697 1124,734 1081,734"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w7" custom="status {value:confirmed;}">
          <Coords points="1170,694 1260,694 1260,764 1170,764"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>dry</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w8" custom="status {value:confirmed;}">
          <Coords points="1296,684 1503,684 1503,755 1296,755"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>enough</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w9" custom="status {value:confirmed;}">
          <Coords points="1550,688 1607,688 1607,734 1550,734"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w10" custom="status {value:confirmed;}">
          <Coords points="1656,687 1817,687 1817,735 1656,735"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>rake.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>as soon as the ground is dry enough to rake.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="280,829 1641,829 1641,916 280,916"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="280,829 436,829 436,880 280,880"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Last</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="477,838 628,838 628,905 477,905"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>year</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="670,831 762,831 762,882 670,882"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w4" custom="status {value:confirmed;}">
          <Coords points="796,847 930,847 930,908 796,908"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>peas</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w5" custom="status {value:confirmed;}">
          <Coords points="968,835 1112,835 1112,886 968,886"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>went</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w6" custom="status {value:confirmed;}">
          <Coords points="1159,855 1210,855 1210,888 1159,888"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w7" custom="status {value:confirmed;}">
          <Coords points="1247,864 1314,864 1314,893 1247,893"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>on</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w8" custom="status {value:confirmed;}">
          <Coords points="1356,853 1416,853 1416,891 1356,891"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>20</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w9" custom="status {value:confirmed;}">
          <Coords points="1461,837 1641,837 1641,916 1461,916"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>April</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Last year the peas went in on 20 April</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="280,956 1573,956 1573,1036 280,1036"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="280,958 400,958 400,1007 280,1007"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="439,976 580,976 580,1011 439,1011"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>were</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="620,965 796,965 796,1033 620,1033"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ready</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w4" custom="status {value:confirmed;}">
          <Coords points="835,963 895,963 895,1034 835,1034"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>by</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w5" custom="status {value:confirmed;}">
          <Coords points="945,959 1040,959 1040,1008 945,1008"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w6" custom="status {value:confirmed;}">
          <Coords points="1081,962 1286,962 1286,1009 1081,1009"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>middle</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w7" custom="status {value:confirmed;}">
          <Coords points="1332,959 1403,959 1403,1013 1332,1013"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w8" custom="status {value:confirmed;}">
          <Coords points="1443,956 1573,956 1573,1036 1443,1036"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>July.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>and were ready by the middle of July.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="280,1071 1711,1071 1711,1153 280,1153"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="280,1084 387,1084 387,1134 280,1134"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>The</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="426,1072 583,1072 583,1130 426,1130"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>south</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="633,1087 768,1087 768,1134 633,1134"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>wall</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w4" custom="status {value:confirmed;}">
          <Coords points="804,1087 923,1087 923,1153 804,1153"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>gets</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w5" custom="status {value:confirmed;}">
          <Coords points="967,1099 1063,1099 1063,1135 967,1135"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sun</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w6" custom="status {value:confirmed;}">
          <Coords points="1109,1087 1249,1087 1249,1136 1109,1136"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>until</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w7" custom="status {value:confirmed;}">
          <Coords points="1286,1071 1427,1071 1427,1133 1286,1133"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w8" custom="status {value:confirmed;}">
          <Coords points="1466,1082 1711,1082 1711,1141 1466,1141"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>o'clock,</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>The south wall gets sun until four o'clock,</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="280,1194 1497,1194 1497,1263 280,1263"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="280,1229 331,1229 331,1261 280,1261"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>so</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="372,1214 466,1214 466,1263 372,1263"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="510,1212 785,1212 785,1261 510,1261"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>tomatoes</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w4" custom="status {value:confirmed;}">
          <Coords points="821,1208 1011,1208 1011,1260 821,1260"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>should</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w5" custom="status {value:confirmed;}">
          <Coords points="1057,1215 1124,1215 1124,1259 1057,1259"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>do</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w6" custom="status {value:confirmed;}">
          <Coords points="1172,1205 1288,1205 1288,1251 1172,1251"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>well</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w7" custom="status {value:confirmed;}">
          <Coords points="1335,1194 1497,1194 1497,1253 1335,1253"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>there.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>so the tomatoes should do well there.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="280,1338 1649,1338 1649,1426 280,1426"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="280,1346 466,1346 466,1416 280,1416"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Things</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="510,1348 561,1348 561,1393 510,1393"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>to</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="601,1352 720,1352 720,1426 601,1426"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>buy:</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w4" custom="status {value:confirmed;}">
          <Coords points="767,1351 942,1351 942,1417 767,1417"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>string,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w5" custom="status {value:confirmed;}">
          <Coords points="978,1356 1034,1356 1034,1399 978,1399"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>12</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w6" custom="status {value:confirmed;}">
          <Coords points="1076,1362 1252,1362 1252,1410 1076,1410"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>canes,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w7" custom="status {value:confirmed;}">
          <Coords points="1302,1365 1348,1365 1348,1403 1302,1403"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w8" custom="status {value:confirmed;}">
          <Coords points="1390,1366 1506,1366 1506,1400 1390,1400"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>new</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w9" custom="status {value:confirmed;}">
          <Coords points="1542,1338 1649,1338 1649,1397 1542,1397"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hoe.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Things to buy: string, 12 canes, a new hoe.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="280,1465 1873,1465 1873,1537 280,1537"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="280,1466 422,1466 422,1537 280,1537"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Ask</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="474,1474 601,1474 601,1525 474,1525"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>next</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="642,1475 773,1475 773,1523 642,1523"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>door</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w4" custom="status {value:confirmed;}">
          <Coords points="820,1470 1016,1470 1016,1522 820,1522"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>about</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w5" custom="status {value:confirmed;}">
          <Coords points="1062,1467 1274,1467 1274,1537 1062,1537"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sharing</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w6" custom="status {value:confirmed;}">
          <Coords points="1310,1481 1362,1481 1362,1514 1310,1514"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>a</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w7" custom="status {value:confirmed;}">
          <Coords points="1398,1469 1537,1469 1537,1513 1398,1513"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>load</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w8" custom="status {value:confirmed;}">
          <Coords points="1578,1467 1645,1467 1645,1518 1578,1518"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>of</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w9" custom="status {value:confirmed;}">
          <Coords points="1681,1465 1873,1465 1873,1517 1681,1517"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>straw.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Ask next door about sharing a load of straw.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="280,1597 1812,1597 1812,1687 280,1687"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="280,1597 465,1597 465,1659 280,1659"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>Mend</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="512,1603 611,1603 611,1657 512,1657"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="651,1608 795,1608 795,1678 651,1678"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>gate</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w4" custom="status {value:confirmed;}">
          <Coords points="831,1602 1028,1602 1028,1660 831,1660"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>before</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w5" custom="status {value:confirmed;}">
          <Coords points="1078,1608 1174,1608 1174,1659 1078,1659"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w6" custom="status {value:confirmed;}">
          <Coords points="1221,1604 1343,1604 1343,1661 1221,1661"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hens</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w7" custom="status {value:confirmed;}">
          <Coords points="1389,1602 1513,1602 1513,1662 1389,1662"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>find</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w8" custom="status {value:confirmed;}">
          <Coords points="1552,1600 1650,1600 1650,1658 1552,1658"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w9" custom="status {value:confirmed;}">
          <Coords points="1685,1614 1812,1614 1812,1687 1685,1687"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>gap!</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>Mend the gate before the hens find the gap!</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="280,1724 1776,1724 1776,1809 280,1809"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="280,1730 334,1730 334,1786 280,1786"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>If</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w2" custom="status {value:confirmed;}">
          <Coords points="378,1731 537,1731 537,1782 378,1782"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>there</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w3" custom="status {value:confirmed;}">
          <Coords points="586,1745 630,1745 630,1782 586,1782"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>is</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w4" custom="status {value:confirmed;}">
          <Coords points="681,1728 840,1728 840,1779 681,1779"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>frost</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w5" custom="status {value:confirmed;}">
          <Coords points="887,1742 939,1742 939,1781 887,1781"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>in</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w6" custom="status {value:confirmed;}">
          <Coords points="981,1732 1136,1732 1136,1809 981,1809"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>May,</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w7" custom="status {value:confirmed;}">
          <Coords points="1177,1745 1342,1745 1342,1780 1177,1780"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>cover</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w8" custom="status {value:confirmed;}">
          <Coords points="1383,1724 1475,1724 1475,1778 1383,1778"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>the</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l11w9" custom="status {value:confirmed;}">
          <Coords points="1517,1735 1776,1735 1776,1802 1517,1802"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>potatoes</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>If there is frost in May, cover the potatoes</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l12">
        <Coords points="280,1859 1807,1859 1807,1948 280,1948"/>
        <Word id="l12w1" custom="status {value:confirmed;}">
          <Coords points="280,1859 409,1859 409,1918 280,1918"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>with</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w2" custom="status {value:confirmed;}">
          <Coords points="457,1875 642,1875 642,1920 457,1920"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sacks</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w3" custom="status {value:confirmed;}">
          <Coords points="682,1876 798,1876 798,1920 682,1920"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>and</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w4" custom="status {value:confirmed;}">
          <Coords points="847,1874 996,1874 996,1927 847,1927"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>take</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w5" custom="status {value:confirmed;}">
          <Coords points="1035,1872 1185,1872 1185,1924 1035,1924"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>them</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w6" custom="status {value:confirmed;}">
          <Coords points="1227,1871 1328,1871 1328,1929 1227,1929"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>off</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w7" custom="status {value:confirmed;}">
          <Coords points="1374,1868 1525,1868 1525,1922 1374,1922"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>each</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l12w8" custom="status {value:confirmed;}">
          <Coords points="1573,1892 1807,1892 1807,1948 1573,1948"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>morning.</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>with sacks and take them off each morning.</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>Garden notes for the spring
Sow the beans in two rows, a foot apart,
as soon as the ground is dry enough to rake.
Last year the peas went in on 20 April
and were ready by the middle of July.
The south wall gets sun until four o'clock,
so the tomatoes should do well there.
Things to buy: string, 12 canes, a new hoe.
Ask next door about sharing a load of straw.
Mend the gate before the hens find the gap!
If there is frost in May, cover the potatoes
with sacks and take them off each morning.</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
