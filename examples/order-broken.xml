<?xml version="1.0" encoding="UTF-8"?>
<orders xmlns="urn:example:orders">
  <order id="o1004" status="open">
    <date>2026-03-11</date>
    <customer country="PL">
      <name>Kowalski i Wspólnicy</name>
      <email>biuro@kowalski.example</email>
    </customer>
    <line sku="SD-0042">
      <description>Oak saplings, tray of 20</description>
      <quantity>2</quantity>
      <price currency="EUR">48,50</price>
    </line>
  </order>
</orders>
