#include "sandbox/pages/page.h"

#include "base/money.h"

#include <QUrl>

namespace billhook::sandbox {

http::Response htmlPage(const QString& title, const QString& body, int status)
{
    const QString html = QString(R"(<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>%1</title>
<style>:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 28rem; margin: 3rem auto; padding: 0 1rem } small { color: #b45309 }
p.row { display: flex; justify-content: space-between; gap: 1rem; border-bottom: 1px solid #8884; padding: .4rem 0 }
button, input { font: inherit; padding: .4rem .9rem; margin: .3rem .4rem .3rem 0 } [role=alert] { color: #dc2626 }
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

QString rowHtml(const QString& left, const QString& right)
{
    return QString("<p class=row><span>%1</span><span>%2</span></p>")
        .arg(left.toHtmlEscaped(), right.toHtmlEscaped());
}

QString linkHtml(const QString& url, const QString& label)
{
    return url.isEmpty() ? QString()
                         : QString(R"(<p><a href="%1">%2</a></p>)").arg(url.toHtmlEscaped(), label);
}

QString amountText(qint64 amount, const Resource& inCurrencyOf)
{
    return moneyText({amount, inCurrencyOf.text("currency")}, QLocale(QLocale::English));
}

} // namespace billhook::sandbox
