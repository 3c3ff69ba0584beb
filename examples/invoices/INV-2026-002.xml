<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoices" number="INV-2026-002" order="o1002" currency="EUR">
  <issued>2026-03-06</issued>
  <due>2026-06-04</due>
  <seller country="NL">
    <name>Greenhaven Garden Supplies</name>
    <email>accounts@greenhaven.example</email>
  </seller>
  <customer country="FR">
    <name>Pépinière du Nord</name>
    <email>achats@pepiniere.example</email>
  </customer>
  <line sku="SD-0042">
    <description>Oak saplings, tray of 20</description>
    <quantity>3</quantity>
    <price>48.50</price>
  </line>
  <total>145.50</total>
</invoice>
