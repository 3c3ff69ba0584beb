<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="list.xsd"?>
<?xml-model href="list.sch"?>
<list xmlns="urn:example:list" xmlns:n="urn:example:note" id="a1">
  <item code="AB-1" n:state='new'><name>Café &amp; tea &#233;</name><price>12.50</price><day>2024-02-29</day></item>
  <item code="AB-2"><name><![CDATA[<none>]]></name><price>3</price><n:note/></item>
</list>
