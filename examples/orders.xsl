<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xpath-default-namespace="urn:example:orders">
  <xsl:output method="html" html-version="5" indent="yes"/>
  <xsl:param name="title" select="'Orders'"/>

  <xsl:template match="/orders">
    <html lang="en">
      <head><title><xsl:value-of select="$title"/></title></head>
      <body>
        <h1><xsl:value-of select="$title"/></h1>
        <table>
          <tr><th>Order</th><th>Customer</th><th>Total</th></tr>
          <xsl:apply-templates select="order"/>
        </table>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="order">
    <tr>
      <td><xsl:value-of select="@id"/></td>
      <td><xsl:value-of select="customer/name"/></td>
      <td><xsl:value-of select="format-number(sum(line/(quantity * price)), '#,##0.00')"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
