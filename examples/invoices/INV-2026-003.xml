<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoices" number="INV-2026-003" order="o1003" currency="EUR">
  <issued>2026-03-10</issued>
  <due>2026-04-09</due>
  <seller country="NL">
    <name>Greenhaven Garden Supplies</name>
    <email>accounts@greenhaven.example</email>
  </seller>
  <customer country="JP">
    <name>田中園芸</name>
    <email>orders@tanaka.example</email>
  </customer>
  <line sku="GT-0107">
    <description>Pruning shears</description>
    <quantity>10</quantity>
    <price>18.00</price>
  </line>
  <total>180.00</total>
  <attachment filename="delivery-note.txt" mimeCode="text/plain">RGVsaXZlcnkgbm90ZSBmb3Igb3JkZXIgbzEwMDM6IDEwIHBydW5pbmcgc2hlYXJzIGluIDEgYm94Lgo=</attachment>
</invoice>
