<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented timetable without tracks. 3 March 2025 is a Monday. -->
<railml xmlns="http://www.railml.org/schemas/2013" version="2.2">
  <infrastructure id="inf">
    <operationControlPoints>
      <ocp id="a" code="A" name="Žďár &amp; okolí"><propOperational operationalType="station"/></ocp>
      <ocp id="h" code="H"><propOperational operationalType="stoppingPoint"/></ocp>
      <ocp id="b" name="Běleč"><propOperational operationalType="station"/><designator register="x" entry="B"/></ocp>
      <ocp id="c" code="C"><propOperational operationalType="station"/></ocp>
      <ocp id="d" code="D"><propOperational operationalType="stoppingPoint"/></ocp>
      <ocp id="z" code="Z"/>
    </operationControlPoints>
  </infrastructure>
  <rollingstock id="rs">
    <formations><formation id="f" name="unit" length="52.5" speed="120"/></formations>
  </rollingstock>
  <timetable id="tt" name="Spring">
    <timetablePeriods>
      <timetablePeriod id="tp" startDate="2025-03-03" endDate="2025-03-16">
        <holidays><holiday holidayDate="2025-03-12"/></holidays>
      </timetablePeriod>
    </timetablePeriods>
    <operatingPeriods>
      <operatingPeriod id="work" timetablePeriodRef="tp">
        <operatingDay operatingCode="1111100"><operatingDayDeviance operatingCode="0000000" holidayOffset="0"/></operatingDay>
        <specialService type="exclude" singleDate="2025-03-07"/>
        <specialService type="include" singleDate="2025-03-15"/>
      </operatingPeriod>
      <operatingPeriod id="mask" timetablePeriodRef="tp" bitMask="01000010000000"/>
      <operatingPeriod id="maskNext" timetablePeriodRef="tp" bitMask="01000010000000" dayOffset="1"/>
    </operatingPeriods>
    <categories>
      <category id="os" code="Os"/>
      <category id="cargo" code="GZ" trainUsage="goods"/>
    </categories>
    <trainParts>
      <trainPart id="p1" categoryRef="os">
        <formationTT formationRef="f"/>
        <operatingPeriodRef ref="work"/>
        <ocpsTT>
          <ocpTT sequence="2" ocpRef="h" ocpType="stop">
            <times scope="scheduled" arrival="06:04:00" departure="06:05:00"/>
            <sectionTT distance="5000"/>
            <stopDescription><stopTimes minimalTime="PT40S"/></stopDescription>
          </ocpTT>
          <ocpTT sequence="1" ocpRef="a" ocpType="begin">
            <times scope="published" departure="05:59:00"/>
            <times scope="scheduled" departure="06:00:00"/>
            <sectionTT distance="4000"/>
          </ocpTT>
          <ocpTT sequence="3" ocpRef="b" ocpType="stop"><times scope="scheduled" arrival="06:09:30"/></ocpTT>
        </ocpsTT>
      </trainPart>
      <trainPart id="p1b" categoryRef="os">
        <formationTT formationRef="f"/>
        <operatingPeriodRef ref="work"/>
        <ocpsTT>
          <ocpTT ocpRef="a"><times scope="scheduled" departure="06:00:00"/></ocpTT>
          <ocpTT ocpRef="b"><times scope="scheduled" arrival="06:09:30"/></ocpTT>
        </ocpsTT>
      </trainPart>
      <trainPart id="p2" categoryRef="os">
        <formationTT formationRef="f"/>
        <operatingPeriodRef ref="work"/>
        <ocpsTT>
          <ocpTT ocpRef="b" ocpType="stop"><times scope="scheduled" departure="06:12:00"/><sectionTT distance="7000"/></ocpTT>
          <ocpTT ocpRef="c" ocpType="end">
            <times scope="scheduled" arrival="06:18:00"/>
            <connections><connection trainRef="t2"/></connections>
          </ocpTT>
        </ocpsTT>
      </trainPart>
      <trainPart id="p3" categoryRef="cargo">
        <operatingPeriodRef ref="mask"/>
        <ocpsTT>
          <ocpTT ocpRef="a" ocpType="pass"><times scope="scheduled" departure="23:55:00"/></ocpTT>
          <ocpTT ocpRef="b" ocpType="pass"><times scope="scheduled" departure="00:04:00" departureDay="1"/></ocpTT>
        </ocpsTT>
      </trainPart>
      <trainPart id="p4" categoryRef="cargo">
        <operatingPeriodRef ref="maskNext"/>
        <ocpsTT>
          <ocpTT ocpRef="b" ocpType="pass"><times scope="scheduled" departure="00:04:00"/></ocpTT>
          <ocpTT ocpRef="d" ocpType="stop"><times scope="scheduled" arrival="00:10:00"/></ocpTT>
        </ocpsTT>
      </trainPart>
      <trainPart id="p5" trainNumber="900">
        <ocpsTT>
          <ocpTT ocpRef="c"><times scope="published" departure="12:00:00"/></ocpTT>
          <ocpTT ocpRef="a"><times scope="published" arrival="12:12:00"/></ocpTT>
        </ocpsTT>
      </trainPart>
    </trainParts>
    <trains>
      <train id="t1" type="operational" trainNumber="101">
        <trainPartSequence sequence="2"><trainPartRef ref="p2"/></trainPartSequence>
        <trainPartSequence sequence="1"><trainPartRef ref="p1b" position="2"/><trainPartRef ref="p1" position="1"/></trainPartSequence>
      </train>
      <train id="t2" type="operational" trainNumber="4400">
        <trainPartSequence sequence="1"><trainPartRef ref="p3"/></trainPartSequence>
        <trainPartSequence sequence="2"><trainPartRef ref="p4"/></trainPartSequence>
      </train>
      <train id="t3" type="commercial" name="Morning">
        <trainPartSequence sequence="1"><trainPartRef ref="p1"/></trainPartSequence>
      </train>
    </trains>
  </timetable>
</railml>
