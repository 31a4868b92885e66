<?xml version="1.0" encoding="UTF-8"?>
<drawing number="CP-200.00.000" title="Корпус насоса" revision="B" units="mm">
  <joints>
    <joint id="J1" type="taper-pin">
      <pin>Штифт 10×70 ГОСТ 9465-79</pin>
      <hole kind="blind" preDrill="Ø10">
        <roughness>Ra 1,6</roughness>
      </hole>
      <protrusion>22,5±2</protrusion>
      <extractionNut>true</extractionNut>
    </joint>
  </joints>
</drawing>
