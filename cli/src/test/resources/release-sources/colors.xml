<?xml version="1.0" encoding="UTF-8"?>
<puzzleset>
  <puzzle type="grid" defaultcolor="black" backgroundcolor="sky">
    <source>Made for the tests</source>
    <id>boat-1</id>
    <title>Båt &amp; “segel”</title>
    <author>Anonymous</author>
    <copyright>© Nobody</copyright>
    <description>A boat with a red sail</description>
    <color name="sky" char=".">ddeeff</color>
    <color name="black" char="X">000000</color>
    <color name="red" char="r">cc2200</color>
    <color name="blue" char="b">0044aa</color>
    <solution type="goal"><image>|..Xr.||..Xrr||XXXXX||bXXXb|</image></solution>
  </puzzle>
</puzzleset>
