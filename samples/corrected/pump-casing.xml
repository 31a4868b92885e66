<?xml version="1.0" encoding="UTF-8"?>
<drawing number="CP-200.00.000" title="Корпус насоса" revision="C" units="mm">
  <joints>
    <joint id="J1" type="taper-pin">
      <pin>Штифт 10×70 ГОСТ 9465-79</pin>
      <hole kind="blind" preDrill="Ø10H10">
        <roughness>Ra 3,2</roughness>
      </hole>
      <protrusion>22,5*</protrusion>
      <extractionNut>false</extractionNut>
      <interference>0,015</interference>
    </joint>
  </joints>
</drawing>
