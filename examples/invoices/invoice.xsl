<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xpath-default-namespace="urn:example:invoices" expand-text="yes">
  <xsl:output method="html" html-version="5" indent="yes"/>

  <xsl:template match="/invoice">
    <html lang="en">
      <head>
        <title>Invoice {@number}</title>
        <style xsl:expand-text="no">
          body { font-family: system-ui, sans-serif; max-width: 44rem; margin: 2rem auto }
          table { width: 100%; border-collapse: collapse }
          th, td { padding: 0.4rem; border-bottom: 1px solid #ccc; text-align: left }
          .number { text-align: right }
        </style>
      </head>
      <body>
        <h1>Invoice {@number}</h1>
        <p>From {seller/name} ({seller/@country}) to {customer/name} ({customer/@country}), for order {@order}.</p>
        <p>Issued on {issued}, due on {due}.</p>
        <table>
          <tr>
            <th>Article</th>
            <th class="number">Quantity</th>
            <th class="number">Price</th>
            <th class="number">Amount</th>
          </tr>
          <xsl:apply-templates select="line"/>
          <tr>
            <th colspan="3">Total in {@currency}</th>
            <th class="number">{format-number(total, '#,##0.00')}</th>
          </tr>
        </table>
        <xsl:apply-templates select="attachment"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="line">
    <tr>
      <td>{description} ({@sku})</td>
      <td class="number">{quantity}</td>
      <td class="number">{format-number(price, '#,##0.00')}</td>
      <td class="number">{format-number(quantity * price, '#,##0.00')}</td>
    </tr>
  </xsl:template>

  <xsl:template match="attachment">
    <p>Attached: <a download="{@filename}" href="data:application/octet-stream;base64,{normalize-space()}">{@filename}</a></p>
  </xsl:template>
</xsl:stylesheet>
