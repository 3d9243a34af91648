<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented single track from km 10 to km 21, with a loop at A and a branch from B. "east" is drawn backwards. -->
<railml xmlns="http://www.railml.org/schemas/2016" version="2.3">
  <infrastructure id="inf">
    <tracks>
      <track id="west" name="1" type="mainTrack">
        <trackTopology>
          <trackBegin id="wb" pos="0" absPos="10000"/>
          <trackEnd id="we" pos="6000"><connection id="w-e" ref="e-w"/></trackEnd>
          <connections>
            <switch id="s1" pos="100"><connection id="s1c" ref="l1" maxSpeed="50"/></switch>
            <switch id="s2" pos="900"><connection id="s2c" ref="l2" maxSpeed="60"/></switch>
          </connections>
          <crossSections><crossSection id="x1" pos="500" ocpRef="a"/></crossSections>
        </trackTopology>
        <trackElements>
          <speedChanges>
            <speedChange id="v1" pos="0" dir="up" vMax="100"/>
            <speedChange id="v2" pos="3000" dir="down" vMax="70"/>
          </speedChanges>
          <gradientChanges><gradientChange id="g1" pos="2000" slope="5"/></gradientChanges>
          <platformEdges><platformEdge id="e1" pos="400" length="180"/></platformEdges>
        </trackElements>
        <ocsElements>
          <signals>
            <signal id="n1" pos="820" dir="up" type="main" function="exit" ocpStationRef="a"/>
            <signal id="n2" pos="5000" dir="up" type="main" function="blocking"/>
            <signal id="n3" pos="4000" dir="up" type="distant"/>
            <signal id="n4" pos="700" dir="up" type="main" function="blocking"/>
          </signals>
        </ocsElements>
      </track>
      <track id="loop" name="2" type="secondaryTrack">
        <trackTopology>
          <trackBegin id="lb" pos="0"><connection id="l1" ref="s1c"/></trackBegin>
          <trackEnd id="le" pos="800"><connection id="l2" ref="s2c"/></trackEnd>
          <crossSections><crossSection id="x2" pos="400" ocpRef="a"/></crossSections>
        </trackTopology>
      </track>
      <track id="east" name="1" type="mainTrack">
        <trackTopology>
          <trackBegin id="eb" pos="0"/>
          <trackEnd id="ee" pos="5000"><connection id="e-w" ref="w-e"/></trackEnd>
          <connections><switch id="s3" pos="2500"><connection id="s3c" ref="b1" orientation="incoming"/></switch></connections>
          <crossSections><crossSection id="x3" pos="3000" ocpRef="b"/><crossSection id="x4" pos="300" ocpRef="c"/></crossSections>
        </trackTopology>
        <trackElements>
          <speedChanges>
            <speedChange id="v3" pos="4000" dir="down" vMax="80"/>
            <speedChange id="v4" pos="0" dir="up" vMax="90"/>
          </speedChanges>
          <gradientChanges><gradientChange id="g2" pos="0" slope="8"/></gradientChanges>
        </trackElements>
        <ocsElements>
          <signals><signal id="n5" pos="3800" dir="down" type="combined" function="home" ocpStationRef="b"/></signals>
        </ocsElements>
      </track>
      <track id="branch" name="1" type="mainTrack">
        <trackTopology>
          <trackBegin id="bb" pos="0"><connection id="b1" ref="s3c"/></trackBegin>
          <trackEnd id="be" pos="4000"/>
          <crossSections><crossSection id="x5" pos="3700" ocpRef="d"/></crossSections>
        </trackTopology>
      </track>
    </tracks>
    <trackGroups><line id="l" name="main"><trackRef ref="west"/><trackRef ref="loop"/><trackRef ref="east"/></line></trackGroups>
    <operationControlPoints>
      <ocp id="a" code="A"/><ocp id="b" code="B"/><ocp id="c" code="C"/><ocp id="d" code="D"/>
    </operationControlPoints>
  </infrastructure>
</railml>
