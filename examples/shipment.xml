<?xml version="1.0" encoding="UTF-8"?>
<shipment xmlns="urn:example:orders" order="o1003">
  <date>2026-03-10</date>
  <customer country="JP">
    <name>田中園芸</name>
    <email>orders@tanaka.example</email>
  </customer>
  <line sku="GT-0107">
    <description>Pruning shears</description>
    <quantity>10</quantity>
    <price currency="EUR">18.00</price>
  </line>
  <payload xmlns="urn:xylem:payloads:1" name="label.svg" mediaType="image/svg+xml">
    <data codec="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9IjAgMCAyMDAg
MTIwIiBmb250LWZhbWlseT0ic2Fucy1zZXJpZiI+PHJlY3Qgd2lkdGg9IjIwMCIgaGVpZ2h0PSIx
MjAiIHJ4PSI4IiBmaWxsPSIjZmZmZGY1Ii8+PHRleHQgeD0iMTYiIHk9IjI4IiBmb250LXdlaWdo
dD0iYm9sZCIgZmlsbD0iIzE3NzA0YSI+R1JFRU5IQVZFTjwvdGV4dD48dGV4dCB4PSIxNiIgeT0i
NDgiIGZvbnQtc2l6ZT0iMTEiPk9yZGVyIG8xMDAzLCBib3ggMSBvZiAxPC90ZXh0PjxwYXRoIGQ9
Ik0xNiA4MmgxNjgiIHN0cm9rZT0iIzExMSIgc3Ryb2tlLXdpZHRoPSI0NCIgc3Ryb2tlLWRhc2hh
cnJheT0iMiAyIDUgMiAxIDMgMyAxIDEgMiA0IDMiLz48L3N2Zz4K</data>
    <size>381</size>
    <sha256>cb79c1d2ed9e27ec4dc5a9655529183e7b9506a34e9bc589e76c2ee0fcb3682f</sha256>
  </payload>
</shipment>
