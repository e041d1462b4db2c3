#include "tests/support/office.h"

namespace billhook::test {

Office::Office(const NewWorkspace& home) : Office(Scratch::Stock::Apps, home) {}

Office::Office(Scratch::Stock stock, const NewWorkspace& home)
    : scratch(stock, Mode::Test, home), variables(connectedTo(stripe.port()))
{
    run({"sync"});
}

QJsonDocument Office::run(const QStringList& command, int status) const
{
    return outputOf(folder(), command, variables, status);
}

QJsonObject Office::subscribe(const QString& appId, const QString& userId, const QString& price,
                              const QJsonObject& more)
{
    const QJsonObject customer = stripe.post(
        "customers", {{"name", "Name of " + userId},
                      {"metadata", QJsonObject{{"app_id", appId}, {"user_id", userId}}},
                      {"invoice_settings", QJsonObject{{"default_payment_method", "pm_card_visa"}}}});
    QJsonObject subscription = stripe.post(
        "subscriptions",
        merged({{"customer", customer["id"]}, {"items", QJsonArray{QJsonObject{{"price", price}}}}}, more));
    run({"sync"});
    return subscription;
}

void Office::useCard(const QJsonObject& subscription, const QString& card)
{
    stripe.post("customers/" + textAt(subscription, "customer"),
                {{"invoice_settings", QJsonObject{{"default_payment_method", card}}}});
}

QJsonObject Office::failRenewal(const QJsonObject& subscription)
{
    useCard(subscription, "pm_card_chargeCustomerFail");
    QJsonObject invoice = renew(subscription);
    run({"sync"});
    return invoice;
}

QJsonObject Office::preview(const QStringList& fix) const
{
    return run(QStringList{"fix"} + fix + QStringList{"--reason", "only looking"}).object();
}

QJsonObject Office::apply(const QStringList& fix, const QString& reason) const
{
    const QJsonObject shown = preview(fix);
    const QStringList confirmation{"--reason", reason, "--yes", "--expect", textAt(shown, "preview")};
    const QJsonObject outcome = run(QStringList{"fix"} + fix + confirmation).object();
    return merged(shown,
                  {{"audit", outcome["audit"]}, {"link", outcome["link"]}, {"repeat", outcome["repeat"]}});
}

QString Office::refusal(const QStringList& fix) const
{
    CliProcess process(folder(), QStringList{"fix"} + fix + QStringList{"--reason", "ticket", "--yes"},
                       variables);
    return process.exitStatus() == 1 ? process.err() : "not refused: " + process.out();
}

QJsonObject Office::fresh(const QJsonObject& object)
{
    return stripe.get(textAt(object, "object") + "s/" + textAt(object, "id"));
}

QJsonObject Office::latestInvoice(const QJsonObject& subscription)
{
    return stripe.get("invoices/" + textAt(fresh(subscription), "latest_invoice"));
}

QJsonObject Office::renew(const QJsonObject& subscription)
{
    const qint64 end = fresh(subscription).value("items")["data"][0]["current_period_end"].toInteger();
    stripe.post("sandbox/clock", {{"to", end + 2 * hour}});
    return latestInvoice(subscription);
}

QJsonObject Office::access(const QString& appId, const QString& userId) const
{
    return run({"access", "--app", appId, "--user", userId}).object();
}

QStringList amountsIn(const QJsonObject& preview)
{
    QStringList amounts;
    for (const QJsonValue amount : preview["amounts"].toArray())
        amounts << QString("%1 %2 %3")
                       .arg(amount["kind"].toString())
                       .arg(amount["amount"].toInteger())
                       .arg(amount["at"].toString("now").left(10));
    return amounts;
}

QStringList chargeOf(const QJsonObject& invoice, bool isNow)
{
    const QString when = isNow ? "now" : toIso(fromUnix(invoice["created"].toInteger())).left(10);
    return {QString("charged %1 %2").arg(invoice["amount_paid"].toInteger()).arg(when)};
}

QString notesIn(const QJsonObject& preview)
{
    return preview["notes"].toVariant().toStringList().join('\n');
}

QStringList changesIn(const QJsonObject& preview)
{
    QStringList lines;
    for (const QJsonValue line : preview["changes"].toArray())
        lines << line["what"].toString() + ": " + line["before"].toString() + " > "
                     + line["after"].toString();
    return lines;
}

QStringList itemsOf(const QJsonObject& subscription)
{
    QStringList items;
    for (const QJsonValue item : subscription["items"]["data"].toArray())
        items << QString("%1 %2").arg(item["quantity"].toInt()).arg(item["price"]["id"].toString());
    return items;
}

QString textAt(const QJsonObject& json, const char* key)
{
    return json[key].toString();
}

} // namespace billhook::test
