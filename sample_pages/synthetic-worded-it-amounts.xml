<?xml version='1.0' encoding='UTF-8'?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata>
    <Creator>HWR Studio 0.1.0</Creator>
    <Created>2026-12-21T09:11:35+00:00</Created>
    <LastChange>2026-12-21T09:11:35+00:00</LastChange>
  </Metadata>
  <Page imageFilename="synthetic-worded-it-amounts.tif" imageWidth="2480" imageHeight="3508">
    <ReadingOrder>
      <OrderedGroup id="order">
        <RegionRefIndexed index="0" regionRef="region"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="region">
      <Coords points="200,347 2217,347 2217,1619 200,1619"/>
      <TextLine id="l1">
        <Coords points="200,356 429,356 429,401 200,401"/>
        <Word id="l1w1" custom="status {value:confirmed;}">
          <Coords points="200,356 429,356 429,401 200,401"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ventotto</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ventotto</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l2">
        <Coords points="2000,347 2073,347 2073,398 2000,398"/>
        <Word id="l2w1" custom="status {value:confirmed;}">
          <Coords points="2000,347 2073,347 2073,398 2000,398"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>28</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>28</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l3">
        <Coords points="200,660 1038,660 1038,718 200,718"/>
        <Word id="l3w1" custom="status {value:confirmed;}">
          <Coords points="200,660 1038,660 1038,718 200,718"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>millequattrocentocinquanta</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>millequattrocentocinquanta</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l4">
        <Coords points="2000,642 2129,642 2129,698 2000,698"/>
        <Word id="l4w1" custom="status {value:confirmed;}">
          <Coords points="2000,642 2129,642 2129,698 2000,698"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>1.450</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>1.450</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l5">
        <Coords points="200,964 643,964 643,1006 200,1006"/>
        <Word id="l5w1" custom="status {value:confirmed;}">
          <Coords points="200,964 643,964 643,1006 200,1006"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>settantatremila</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>settantatremila</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l6">
        <Coords points="2000,938 2217,938 2217,996 2000,996"/>
        <Word id="l6w1" custom="status {value:confirmed;}">
          <Coords points="2000,938 2217,938 2217,996 2000,996"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>73.000</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>73.000</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l7">
        <Coords points="200,1242 667,1242 667,1301 200,1301"/>
        <Word id="l7w1" custom="status {value:confirmed;}">
          <Coords points="200,1242 667,1242 667,1301 200,1301"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>ottocentododici</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>ottocentododici</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l8">
        <Coords points="2000,1235 2090,1235 2090,1293 2000,1293"/>
        <Word id="l8w1" custom="status {value:confirmed;}">
          <Coords points="2000,1235 2090,1235 2090,1293 2000,1293"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>812</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>812</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l9">
        <Coords points="200,1555 786,1555 786,1619 200,1619"/>
        <Word id="l9w1" custom="status {value:confirmed;}">
          <Coords points="200,1555 786,1555 786,1619 200,1619"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>cinquecentonovanta</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>cinquecentonovanta</Unicode>
        </TextEquiv>
      </TextLine>
      <TextLine id="l10">
        <Coords points="2000,1557 2108,1557 2108,1609 2000,1609"/>
        <Word id="l10w1" custom="status {value:confirmed;}">
          <Coords points="2000,1557 2108,1557 2108,1609 2000,1609"/>
          <TextEquiv index="1" conf="1.0">
            <Unicode>530</Unicode>
          </TextEquiv>
        </Word>
        <TextEquiv>
          <Unicode>530</Unicode>
        </TextEquiv>
      </TextLine>
      <TextEquiv>
        <Unicode>ventotto
28
millequattrocentocinquanta
1.450
settantatremila
73.000
ottocentododici
812
cinquecentonovanta
530</Unicode>
      </TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
