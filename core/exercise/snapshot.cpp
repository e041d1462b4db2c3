#include "exercise/snapshot.h"

#include "billing/plan_item.h"
#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "fixes/actions/deals.h"
#include "fixes/actions/subscription_draft.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

namespace billhook::exercise {
namespace {

QHash<QString, QJsonObject> objectsOf(const TestCustomer& customer, Kind kind)
{
    QHash<QString, QJsonObject> objects;
    // Only a list for one customer includes what is on a test clock.
    for (const QJsonObject& json :
         customer.account().list(stripe::listingsOf(kind, "customer", customer.id()).first()))
        objects[json[u"id"].toString()] = json;
    return objects;
}

Invoice invoiceIn(const QJsonObject& json)
{
    return json.isEmpty() ? Invoice() : std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
}

qint64 stillOwed(const Invoice& invoice)
{
    return invoice.status == u"open" ? invoice.amountRemaining : 0;
}

QString wayText(Amount::Way way)
{
    const std::array words{Text::tr("Charged now"), Text::tr("Refunded now"),
                           Text::tr("Credited to the balance now"), Text::tr("No longer collected")};
    return words.at(static_cast<size_t>(way));
}

QString endingText(const Subscription& subscription, const SubscriptionItem& plan)
{
    if (subscription.status == u"canceled")
        return Text::tr("Ends now");
    return subscription.cancelAt ? Text::tr("Ends on %1").arg(dayText(*subscription.cancelAt))
                                 : Text::tr("Renews on %1").arg(dayText(plan.period.end.value_or(Instant())));
}

QString collectionText(const QJsonValue& pause)
{
    if (!pause.isObject())
        return Text::tr("Collected", "as opposed to paused");
    return pause[u"resumes_at"].isDouble()
               ? Text::tr("Paused until %1").arg(momentText(fromUnix(pause[u"resumes_at"].toInteger())))
               : Text::tr("Paused until resumed");
}

} // namespace

Snapshot::Snapshot(const TestCustomer& customer)
    : m_account(&customer.account()),
      m_customer(m_account->get({"customers/" + stripe::segment(customer.id())})),
      m_balance(m_customer.value(u"balance").toInteger()),
      m_subscriptions(objectsOf(customer, Kind::Subscription)),
      m_invoices(objectsOf(customer, Kind::Invoice)),
      m_charges(objectsOf(customer, Kind::Charge))
{
}

qint64 Snapshot::sumOfCharges(const char* field) const
{
    qint64 sum = 0;
    for (const QJsonObject& charge : m_charges)
        sum += charge[u"status"] == "succeeded" ? charge[QLatin1StringView(field)].toInteger() : 0;
    return sum;
}

qint64 Snapshot::moved(Amount::Way way, const Snapshot& before) const
{
    switch (way) {
    case Amount::Way::Charged:
        return sumOfCharges("amount") - before.sumOfCharges("amount");
    case Amount::Way::Refunded:
        return sumOfCharges("amount_refunded") - before.sumOfCharges("amount_refunded");
    case Amount::Way::Credited:
        // A balance is what the customer owes. Using up a credit shows in a smaller charge.
        return std::max<qint64>(before.m_balance - m_balance, 0);
    case Amount::Way::Forgiven:
        break;
    }
    qint64 forgiven = 0;
    for (const QJsonObject& json : before.m_invoices) {
        const Invoice was = invoiceIn(json);
        const Invoice is = invoiceIn(m_invoices.value(was.id));
        const qint64 paid =
            std::max(is.amountPaid, m_invoices.value(was.id).value(u"amount_paid_off_stripe").toInteger());
        if (was.status == u"open")
            forgiven += stillOwed(was) - stillOwed(is) - (paid - was.amountPaid);
    }
    return forgiven;
}

Comparisons Snapshot::compareMoney(const Snapshot& before, const QList<Amount>& previewed) const
{
    using enum Amount::Way;
    Comparisons comparisons;
    for (const Amount::Way way : {Charged, Refunded, Credited, Forgiven}) {
        Money expected{0, m_account->currency()};
        for (const Amount& amount : previewed) {
            if (amount.way == way && !amount.at)
                expected = {expected.minor + amount.money.minor, amount.money.currency};
        }
        comparisons << Comparison{wayText(way), moneyText(expected), moneyOf(moved(way, before))};
    }
    return comparisons;
}

Comparison Snapshot::compareLaterBill(const Snapshot& before, const QString& subscriptionId,
                                      const Amount& previewed) const
{
    QStringList bills;
    for (const QJsonObject& json : m_invoices) {
        const Invoice invoice = invoiceIn(json);
        if (invoice.subscriptionId() != subscriptionId || before.m_invoices.contains(invoice.id))
            continue;
        // Stripe may take some minutes to raise it, and those can cross midnight.
        const Instant created = invoice.created.value_or(Instant());
        const MaybeInstant at =
            std::chrono::abs(created - previewed.at.value()) < std::chrono::hours(1) ? previewed.at : created;
        bills << amountText(invoice.total < 0
                                ? Amount{Amount::Way::Credited, invoice.money(-invoice.total), at}
                                : Amount{Amount::Way::Charged, invoice.money(invoice.amountPaid), at});
    }
    return {Text::tr("Next invoice"), amountText(previewed), bills.join("; ")};
}

QHash<QString, QString> Snapshot::subscriptionLines(const QJsonObject& json, const Catalog& catalog) const
{
    const auto subscription = std::get<Subscription>(stripe::readObject(Kind::Subscription, Fields(json)));
    const App* app = catalog.apps.isEmpty() ? nullptr : &catalog.apps.first();
    const SubscriptionItem* plan = planItemOf(subscription.items, app, catalog);
    if (!plan)
        return {};
    QStringList addOns;
    for (const SubscriptionItem& item : subscription.items) {
        if (&item != plan)
            addOns << itemText(item.price, item.quantity, catalog);
    }
    QStringList coupons;
    for (const QJsonValue discount : json[u"discounts"].toArray()) {
        const QString id = discount[u"source"][u"coupon"].toString();
        coupons << couponText(m_account->get(stripe::objectRequest(Kind::Coupon, id).value()));
    }
    return {{Text::tr("Plan"), itemText(plan->price, plan->quantity, catalog)},
            {Text::tr("Tier"), app ? app->tierName(catalog.tierOf(plan->price, *app)) : QString()},
            {Text::tr("Quantity"), QString::number(plan->quantity.value_or(1))},
            {Text::tr("Add-on"), addOns.join("; ")},
            {Text::tr("Coupon"), coupons.join(", ")},
            {Text::tr("Trial ends"), subscription.trialEnd ? momentText(*subscription.trialEnd) : QString()},
            {Text::tr("Subscription"), endingText(subscription, *plan)},
            {Text::tr("Status"), statusText(subscription.status)},
            {Text::tr("Payments"), collectionText(json[u"pause_collection"])},
            {Text::tr("Scheduled"),
             subscription.scheduleId.isEmpty() ? Text::tr("Dropped") : subscription.scheduleId}};
}

QHash<QString, QString> Snapshot::customerLines() const
{
    const auto customer = std::get<Customer>(stripe::readObject(Kind::Customer, Fields(m_customer)));
    QStringList taxIds;
    for (const QJsonObject& taxId : m_account->list(stripe::taxIdsOf(customer.id)))
        taxIds << taxId[u"value"].toString();
    taxIds.sort();
    return {{Text::tr("Name"), customer.name},
            {Text::tr("Email"), customer.email},
            {Text::tr("Address"), addressLines(customer.address).join(", ")},
            {Text::tr("Tax ID"), taxIds.join(", ")}};
}

QString Snapshot::lineText(const QString& what, const QString& objectId, const Catalog& catalog) const
{
    const QJsonObject json = m_invoices.value(objectId);
    const Invoice invoice = invoiceIn(json);
    const QJsonObject subscription =
        m_subscriptions.value(json.isEmpty() ? objectId : invoice.subscriptionId());
    QHash<QString, QString> lines{
        {Text::tr("Invoice"), statusText(invoice.status)},
        {Text::tr("Owed"), moneyOf(invoice.amountRemaining)},
        {Text::tr("Credited"), moneyOf(json[u"pre_payment_credit_notes_amount"].toInteger()
                                       + json[u"post_payment_credit_notes_amount"].toInteger())},
        // No story refunds more than one of its customer's payments.
        {Text::tr("Refunded"), moneyOf(sumOfCharges("amount_refunded"))},
        {Text::tr("Credit"), moneyOf(-m_balance)}};
    if (!subscription.isEmpty())
        lines.insert(subscriptionLines(subscription, catalog));
    if (m_customer[u"id"] == objectId)
        lines.insert(customerLines());
    if (stripe::kindByPrefix(objectId) == Kind::Dispute)
        lines[Text::tr("Dispute")] =
            statusText(m_account->get(stripe::objectRequest(Kind::Dispute, objectId).value())
                           .value(u"status")
                           .toString());
    // So that a line which a preview gains later cannot pass unchecked.
    return lines.value(what, Text::tr("(the exercise cannot read this from Stripe)"));
}

} // namespace billhook::exercise
