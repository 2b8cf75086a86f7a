<?xml version="1.0"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units><Metric linearUnit="meter"/></Units>
  <CgPoints>
    <CgPoint name="A">5000.000 1000.000 250.000</CgPoint>
    <CgPoint name="B">5060.000 1080.000 252.500</CgPoint>
  </CgPoints>
  <Survey>
    <InstrumentSetup id="sA" stationName="A" instrumentHeight="1.552"/>
    <ObservationGroup setupID="sA">
      <RawObservation horizAngle="0.0000000" zenithAngle="1.5463280" slopeDistance="100.0299" targetHeight="1.500">
        <TargetPoint name="B"/>
      </RawObservation>
      <RawObservation horizAngle="0.8408967" zenithAngle="1.5830795" slopeDistance="101.9881" targetHeight="1.300">
        <TargetPoint name="C"/>
      </RawObservation>
      <RawObservation horizAngle="3.9824893" zenithAngle="4.7001058" slopeDistance="101.9881" targetHeight="1.300">
        <TargetPoint name="C"/>
      </RawObservation>
      <RawObservation horizAngle="3.1415927" zenithAngle="4.7368573" slopeDistance="100.0299" targetHeight="1.500">
        <TargetPoint name="B"/>
      </RawObservation>
      <RawObservation horizAngle="1.4288993" zenithAngle="1.5425696" slopeDistance="42.4433" targetHeight="2.000">
        <TargetPoint name="17" desc="FENCE"/>
      </RawObservation>
    </ObservationGroup>
    <InstrumentSetup id="sB" stationName="B" instrumentHeight="1.487"/>
    <ObservationGroup setupID="sB">
      <RawObservation horizAngle="0.0000000" zenithAngle="1.6154836" slopeDistance="82.5445" targetHeight="1.300">
        <TargetPoint name="C"/>
      </RawObservation>
      <RawObservation horizAngle="1.1722739" zenithAngle="1.5956680" slopeDistance="100.0309" targetHeight="1.500">
        <TargetPoint name="A"/>
      </RawObservation>
      <RawObservation horizAngle="4.3138665" zenithAngle="4.6875173" slopeDistance="100.0309" targetHeight="1.500">
        <TargetPoint name="A"/>
      </RawObservation>
      <RawObservation horizAngle="3.1415927" zenithAngle="4.6677017" slopeDistance="82.5445" targetHeight="1.300">
        <TargetPoint name="C"/>
      </RawObservation>
    </ObservationGroup>
  </Survey>
</LandXML>
