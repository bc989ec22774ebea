<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:20+00:00</Created>
    <LastChange>2026-12-21T06:32:20+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-03.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="256,326 1976,326 1976,3207 256,3207"/>
      <TextLine id="l1">
        <Coords points="288,326 1870,326 1870,386 288,386"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="288,326 443,326 443,386 288,386"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="1002,346 1236,346 1236,381 1002,381"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1767,341 1870,341 1870,380 1767,380"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three nineteen six</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="271,610 1855,610 1855,694 271,694"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="271,610 431,610 431,694 271,694"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="1032,619 1164,619 1164,683 1032,683"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1700,621 1855,621 1855,690 1700,690"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eight five four</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="276,899 1916,899 1916,975 276,975"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="276,901 495,901 495,964 276,964"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="1029,899 1185,899 1185,972 1029,972"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1765,910 1916,910 1916,975 1765,975"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seventy fifty zero</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="256,1168 1909,1168 1909,1256 256,1256"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="256,1168 449,1168 449,1255 256,1255"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1014,1186 1233,1186 1233,1256 1014,1256"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1737,1186 1909,1186 1909,1247 1737,1247"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighty fifteen sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="300,1449 1919,1449 1919,1501 300,1501"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="300,1461 508,1461 508,1501 300,1501"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1024,1467 1190,1467 1190,1501 1024,1501"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1738,1449 1919,1449 1919,1494 1738,1494"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>million seven eleven</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="265,1724 1831,1724 1831,1810 265,1810"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="265,1726 484,1726 484,1810 265,1810"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1031,1724 1258,1724 1258,1783 1031,1783"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1734,1754 1831,1754 1831,1786 1734,1786"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighteen thirteen one</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="277,2002 1976,2002 1976,2064 277,2064"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="277,2002 565,2002 565,2059 277,2059"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="982,2020 1082,2020 1082,2061 982,2061"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1752,2022 1976,2022 1976,2064 1752,2064"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thousand ten sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="286,2305 1915,2305 1915,2377 286,2377"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="286,2306 460,2306 460,2369 286,2369"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1042,2305 1169,2305 1169,2343 1042,2343"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1737,2311 1915,2311 1915,2377 1737,2377"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>forty two ninety</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="284,2569 1946,2569 1946,2649 284,2649"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="284,2569 477,2569 477,2649 284,2649"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1014,2579 1298,2579 1298,2622 1014,2622"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1751,2578 1946,2578 1946,2624 1751,2624"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>thirty seventeen twelve</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="304,2850 1824,2850 1824,2928 304,2928"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="304,2850 557,2850 557,2898 304,2898"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="1003,2861 1218,2861 1218,2928 1003,2928"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1704,2866 1824,2866 1824,2903 1704,2903"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>hundred twenty nine</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="285,3144 536,3144 536,3207 285,3207"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="285,3144 536,3144 536,3207 285,3207"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fourteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>three nineteen six
eight five four
seventy fifty zero
eighty fifteen sixty
million seven eleven
eighteen thirteen one
thousand ten sixteen
forty two ninety
thirty seventeen twelve
hundred twenty nine
fourteen</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
