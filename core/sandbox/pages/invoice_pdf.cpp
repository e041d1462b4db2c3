#include "sandbox/pages/page.h"

#include "base/money.h"

// An invoice as a PDF of one page, written by hand, in a font that every reader has.
namespace billhook::sandbox {
namespace {

constexpr qsizetype lineHeight = 18;
constexpr qsizetype pageMargin = 56;

QStringList invoiceText(const Resource& invoice)
{
    QStringList lines{"Invoice " + invoice.text("number"),
                      "Billhook sandbox. No real money moves.",
                      {},
                      "Date of issue: "
                          + dateText(invoice.child("status_transitions").number("finalized_at")),
                      "Bill to: " + invoice.text("customer_name") + ' ' + invoice.text("customer_email"),
                      "Status: " + invoice.text("status"),
                      {}};
    // With the currency's code, since the font lacks most of their signs.
    const auto add = [&](const QString& label, qint64 amount) {
        const QString currency = invoice.text("currency");
        lines << label + ": " + plainAmount({amount, currency}) + ' ' + currency.toUpper();
    };
    for (const Resource& line : invoice.children("lines"))
        add(line.text("description"), line.number("amount"));
    for (const Resource& discount : invoice.children("total_discount_amounts"))
        add("Discount", -discount.number("amount"));
    for (const Resource& tax : invoice.children("total_taxes"))
        add(tax["tax_behavior"] == "inclusive" ? "Tax, included" : "Tax", tax.number("amount"));
    add("Total", invoice.number("total"));
    return lines;
}

QByteArray pdfWith(const QStringList& lines)
{
    const qsizetype height = std::max<qsizetype>(842, 2 * pageMargin + lineHeight * lines.size());
    QByteArray text = QString("BT /F1 11 Tf %1 TL %2 %3 Td\n")
                          .arg(lineHeight)
                          .arg(pageMargin)
                          .arg(height - pageMargin)
                          .toLatin1();
    for (const QString& line : lines)
        text += '<' + line.toLatin1().toHex() + "> '\n";
    text += "ET";
    const QByteArrayList objects{
        "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 " + QByteArray::number(height)
            + "] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
        "<< /Length " + QByteArray::number(text.size()) + " >>\nstream\n" + text + "\nendstream",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"};

    const QByteArray count = QByteArray::number(objects.size() + 1);
    QByteArray file = "%PDF-1.4\n";
    QByteArray offsets = "xref\n0 " + count + "\n0000000000 65535 f \n";
    for (qsizetype i = 0; i < objects.size(); ++i) {
        offsets += QByteArray::number(file.size()).rightJustified(10, '0') + " 00000 n \n";
        file += QByteArray::number(i + 1) + " 0 obj\n" + objects[i] + "\nendobj\n";
    }
    return file + offsets + "trailer\n<< /Size " + count + " /Root 1 0 R >>\nstartxref\n"
           + QByteArray::number(file.size()) + "\n%%EOF\n";
}

} // namespace

http::Response invoicePdfLink(ObjectStore& store, const QString& invoiceId, const Params&)
{
    return redirectTo("/files/" + store.get("invoice", invoiceId).id());
}

http::Response invoicePdf(ObjectStore& store, const QString& invoiceId, const Params&)
{
    const Resource invoice = store.get("invoice", invoiceId);
    if (!invoice.has("hosted_invoice_url"))
        return htmlPage("No such file", "<p>A draft invoice has no PDF.</p>", 404);
    return {200, pdfWith(invoiceText(invoice)), {{"Content-Type", "application/pdf"}}};
}

} // namespace billhook::sandbox
