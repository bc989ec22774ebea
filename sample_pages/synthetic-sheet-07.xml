<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T06:32:21+00:00</Created>
    <LastChange>2026-12-21T06:32:21+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-sheet-07.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="249,327 2025,327 2025,3208 249,3208"/>
      <TextLine id="l1">
        <Coords points="279,327 1939,327 1939,408 279,408"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="279,327 545,327 545,383 279,383"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>hundred</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w2" custom="status {value:confirmed;}">
          <Coords points="994,341 1258,341 1258,381 994,381"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventeen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l1w3" custom="status {value:confirmed;}">
          <Coords points="1768,338 1939,338 1939,408 1768,408"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>hundred seventeen fifty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="304,602 2025,602 2025,661 304,661"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="304,602 460,602 460,656 304,656"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>three</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w2" custom="status {value:confirmed;}">
          <Coords points="989,621 1113,621 1113,656 989,656"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nine</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l2w3" custom="status {value:confirmed;}">
          <Coords points="1739,604 2025,604 2025,661 1739,661"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thousand</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>three nine thousand</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="272,902 1946,902 1946,975 272,975"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="272,902 399,902 399,939 272,939"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>two</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w2" custom="status {value:confirmed;}">
          <Coords points="1042,903 1217,903 1217,942 1042,942"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eleven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l3w3" custom="status {value:confirmed;}">
          <Coords points="1773,903 1946,903 1946,975 1773,975"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>forty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>two eleven forty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="267,1175 1931,1175 1931,1238 267,1238"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="267,1187 360,1187 360,1221 267,1221"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>one</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w2" custom="status {value:confirmed;}">
          <Coords points="1016,1177 1256,1177 1256,1219 1016,1219"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>nineteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l4w3" custom="status {value:confirmed;}">
          <Coords points="1768,1175 1931,1175 1931,1238 1768,1238"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>one nineteen sixty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="260,1441 1853,1441 1853,1536 260,1536"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="260,1463 507,1463 507,1536 260,1536"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fourteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w2" custom="status {value:confirmed;}">
          <Coords points="1000,1441 1225,1441 1225,1528 1000,1528"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighteen</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l5w3" custom="status {value:confirmed;}">
          <Coords points="1725,1459 1853,1459 1853,1524 1725,1524"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>five</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>fourteen eighteen five</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="275,1726 1847,1726 1847,1816 275,1816"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="275,1726 423,1726 423,1816 275,1816"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eight</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w2" custom="status {value:confirmed;}">
          <Coords points="1011,1740 1228,1740 1228,1803 1011,1803"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seventy</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l6w3" custom="status {value:confirmed;}">
          <Coords points="1750,1735 1847,1735 1847,1775 1750,1775"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ten</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eight seventy ten</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="249,2018 1924,2018 1924,2068 249,2068"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="249,2025 409,2025 409,2063 249,2063"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>seven</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w2" custom="status {value:confirmed;}">
          <Coords points="1001,2018 1220,2018 1220,2065 1001,2065"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>million</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l7w3" custom="status {value:confirmed;}">
          <Coords points="1715,2029 1924,2029 1924,2068 1715,2068"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>sixteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>seven million sixteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="264,2283 1968,2283 1968,2370 264,2370"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="264,2303 472,2303 472,2370 264,2370"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twenty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w2" custom="status {value:confirmed;}">
          <Coords points="1030,2291 1237,2291 1237,2336 1030,2336"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>twelve</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l8w3" custom="status {value:confirmed;}">
          <Coords points="1767,2283 1968,2283 1968,2365 1767,2365"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirty</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>twenty twelve thirty</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="289,2574 1964,2574 1964,2643 289,2643"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="289,2586 396,2586 396,2619 289,2619"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>six</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w2" custom="status {value:confirmed;}">
          <Coords points="1016,2580 1205,2580 1205,2643 1016,2643"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ninety</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l9w3" custom="status {value:confirmed;}">
          <Coords points="1741,2574 1964,2574 1964,2643 1741,2643"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>fifteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>six ninety fifteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="252,2845 1987,2845 1987,2943 252,2943"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="252,2855 442,2855 442,2943 252,2943"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>eighty</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w2" custom="status {value:confirmed;}">
          <Coords points="1027,2871 1170,2871 1170,2939 1027,2939"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>zero</Unicode>
          </TextEquiv>
        </Word>
        <Word id="l10w3" custom="status {value:confirmed;}">
          <Coords points="1750,2845 1987,2845 1987,2901 1750,2901"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>thirteen</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>eighty zero thirteen</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l11">
        <Coords points="311,3148 471,3148 471,3208 311,3208"/>
        <Word id="l11w1" custom="status {value:confirmed;}">
          <Coords points="311,3148 471,3148 471,3208 311,3208"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>four</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>four</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>hundred seventeen fifty
three nine thousand
two eleven forty
one nineteen sixty
fourteen eighteen five
eight seventy ten
seven million sixteen
twenty twelve thirty
six ninety fifteen
eighty zero thirteen
four</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
