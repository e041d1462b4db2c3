#include "sandbox/pages/page.h"

#include "base/money.h"
#include "sandbox/billing/pricing.h"

#include <QDateTime>
#include <QUrl>

namespace billhook::sandbox {

http::Response orPageWithAlert(ObjectStore& store, const std::function<http::Response()>& act,
                               const std::function<http::Response(const QString&)>& page)
{
    const ObjectStore::Mark before = store.mark();
    try {
        return act();
    } catch (const ApiError& error) {
        if (!error.keepsChanges)
            store.rollBack(before);
        return page(alertHtml(error.message()));
    }
}

http::Response htmlPage(const QString& title, const QString& body, int status)
{
    const QString html = QString(R"(<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>%1</title>
<style>:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 28rem; margin: 3rem auto; padding: 0 1rem } small { color: #b45309 }
p.row { display: flex; justify-content: space-between; gap: 1rem; border-bottom: 1px solid #8884; padding: .4rem 0 }
label { display: block } label input, label select { display: block; width: 100%; box-sizing: border-box }
button, input, select { font: inherit; padding: .4rem .9rem; margin: .3rem .4rem .3rem 0 } [role=alert] { color: #dc2626 }
</style><small>Billhook sandbox. No real money moves.</small><h1>%1</h1>%2</html>)")
                             .arg(title.toHtmlEscaped(), body);
    return {status,
            html.toUtf8(),
            {{"Content-Type", "text/html; charset=utf-8"},
             {"Cache-Control", "no-store"},
             {"Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'"}}};
}

http::Response redirectTo(const QString& url)
{
    return {303, {}, {{"Location", QUrl(url).toEncoded()}}};
}

QString buttonHtml(const QString& outcome, const QString& label)
{
    return QString("<button name=outcome value=%1>%2</button>").arg(outcome, label);
}

QString alertHtml(const QString& text)
{
    return "<p role=alert>" + text.toHtmlEscaped() + "</p>";
}

QString fieldHtml(const QString& name, const QString& label, const QString& value)
{
    return QString(R"(<label>%1 <input name=%2 list=%2s value="%3"></label>)")
        .arg(label, name, value.toHtmlEscaped());
}

QString hiddenHtml(const QString& name, const QString& value)
{
    return QString(R"(<input type=hidden name=%1 value="%2">)").arg(name, value.toHtmlEscaped());
}

QString cardFieldHtml(const QString& value)
{
    return fieldHtml("card", "Test card number", value.isEmpty() ? "4242 4242 4242 4242" : value)
           + R"(<datalist id=cards><option value="4242 4242 4242 4242">Pays<option value="4000 0000 0000 9995">Has no funds
<option value="4000 0027 6000 3184">Asks for 3-D Secure<option value="4000 0000 0000 0259">Is disputed</datalist>)";
}

QString billHtml(const Resource& invoice)
{
    QString html;
    for (const Resource& line : invoice.children("lines"))
        html += rowHtml(line.text("description"), amountText(line.number("amount"), invoice));
    if (invoice.has("total_discount_amounts"))
        html += rowHtml("Discount",
                        amountText(-sumOf(invoice.children("total_discount_amounts"), "amount"), invoice));
    for (const Resource& tax : invoice.children("total_taxes"))
        html += rowHtml(tax["tax_behavior"] == "inclusive" ? "Tax, included" : "Tax",
                        amountText(tax.number("amount"), invoice));
    return html + rowHtml("Total", amountText(invoice.number("total"), invoice));
}

QString priceText(const Resource& price, qint64 quantity, const QString& currency)
{
    const Resource every = price.child("recurring");
    QString text = isMetered(price)
                       ? "By usage"
                       : amountText(amountFor(priceIn(price, currency), quantity), {{"currency", currency}});
    if (every.number("interval_count") > 1)
        return text
               + QString(" every %1 %2s").arg(every.number("interval_count")).arg(every.text("interval"));
    return every.has("interval") ? text + " a " + every.text("interval") : text;
}

QString dateText(qint64 time)
{
    return QDateTime::fromSecsSinceEpoch(time, Qt::UTC).date().toString(Qt::ISODate);
}

QString rowHtml(const QString& left, const QString& right)
{
    return QString("<p class=row><span>%1</span><span>%2</span></p>")
        .arg(left.toHtmlEscaped(), right.toHtmlEscaped());
}

QString linkHtml(const QString& url, const QString& label)
{
    return url.isEmpty()
               ? QString()
               : QString(R"(<p><a href="%1">%2</a></p>)").arg(url.toHtmlEscaped(), label.toHtmlEscaped());
}

QString amountText(qint64 amount, const Resource& inCurrencyOf)
{
    return moneyText({amount, inCurrencyOf.text("currency")}, QLocale(QLocale::English));
}

} // namespace billhook::sandbox
