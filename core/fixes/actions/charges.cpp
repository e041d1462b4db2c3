#include "billing/words/payment_words.h"
#include "fixes/actions/customer_details.h"
#include "fixes/actions/one_off.h"
#include "fixes/actions/unpaid.h"
#include "fixes/earlier.h"
#include "stripe/changes.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

// The preview of a one-off charge. one_off.cpp carries it out.
namespace billhook {
namespace {

/// Newest first.
QList<QJsonObject> rereadRunningSubscriptions(Draft& draft)
{
    QList<QJsonObject> running =
        draft.context.stripe().readAll(stripe::subscriptionsOf(draft.subject.customer.id));
    running.removeIf([](const QJsonObject& subscription) { return subscription[u"ended_at"].isDouble(); });
    return running;
}

/// At Stripe, Checkout saves the card on the subscription alone.
QString defaultMethodAmong(const QJsonObject& customer, const QList<QJsonObject>& subscriptions)
{
    for (const QJsonObject& holder :
         QList{customer[u"invoice_settings"].toObject(), customer} + subscriptions) {
        for (const char* key : {"default_payment_method", "default_source"}) {
            if (const QJsonValue id = holder[QLatin1StringView(key)]; id.isString())
                return id.toString();
        }
    }
    throw Error(Text::tr("The customer has no saved way to pay. Send an invoice instead."));
}

QString savedMethodText(Draft& draft, const QString& id)
{
    const QJsonObject json = draft.readIfAllowed(markOn(Kind::PaymentMethod, id).read, {}).value(0);
    return json.isEmpty()
               ? id
               : cardText(
                   std::get<PaymentMethod>(stripe::readObject(Kind::PaymentMethod, Fields(json))).card);
}

struct EarlierCharges {
    QList<EarlierAction> equal{};
    QString unfinishedId{}; ///< An invoice that a run left behind before it could charge or send it.
};

EarlierCharges earlierCharges(Draft& draft, const stripe::Request& listing, const stripe::OneOffTerms& terms)
{
    EarlierCharges earlier;
    for (const QJsonObject& json : draft.context.stripe().readAll(listing)) {
        if (!stripe::isOneOffInvoice(json, terms.amount))
            continue;
        const auto invoice = std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
        const bool isSent = stripe::isPaidByInvoice(json);
        if (invoice.status != u"draft"
            && (invoice.status != u"open" || isSent || isClearing(draft, invoice))) {
            const stripe::Mark mark = stripe::markIn(json);
            earlier.equal << EarlierAction{mark.actionId, invoice.created.value_or(draft.at),
                                           mark.reasonDigest};
        } else if (isSent == terms.isSent()) {
            earlier.unfinishedId = invoice.id;
        }
    }
    return earlier;
}

/// Stripe settles the customer's balance with every invoice, and cannot be told not to.
Money showBalance(Draft& draft, const Money& amount, qint64 balance)
{
    const qint64 due = std::max<qint64>(amount.minor + balance, 0);
    if (due < amount.minor)
        draft.effect.notes << Text::tr("From the customer's balance: %1")
                                  .arg(moneyText({due - amount.minor, amount.currency}));
    if (due > amount.minor)
        draft.effect.notes << Text::tr("Stripe adds the %1 that the customer's balance owes.")
                                  .arg(moneyText({balance, amount.currency}));
    return {due, amount.currency};
}

void proposeCharging(Draft& draft)
{
    const QJsonObject json = rereadCustomer(draft);
    const Customer customer = storedCustomer(draft);
    const QList<QJsonObject> subscriptions = rereadRunningSubscriptions(draft);
    const auto isTaxed = [](const QJsonObject& one) { return one[u"automatic_tax"][u"enabled"].toBool(); };
    const stripe::OneOffTerms terms{.customerId = customer.id,
                                    .amount = askedMoney(draft, customer),
                                    .description = draft.text("description"),
                                    .methodId = draft.flag("send") ? QString()
                                                                   : defaultMethodAmong(json, subscriptions),
                                    .hasAutomaticTax = std::ranges::any_of(subscriptions, isTaxed)};
    if (terms.isSent() && customer.email.isEmpty())
        throw Error(Text::tr("The customer has no email. Add one to their details first."));
    draft.effect.headline =
        (terms.isSent() ? Text::tr("Send an invoice of %1 for \"%2\"") : Text::tr("Charge %1 for \"%2\""))
            .arg(moneyText(terms.amount), terms.description);

    const stripe::Request invoices = stripe::listingsOf(Kind::Invoice, "customer", customer.id).first();
    const EarlierCharges earlier = earlierCharges(draft, invoices, terms);
    if (!mayDoAgain(draft, earlier.equal, Text::tr("a one-off invoice of %1").arg(moneyText(terms.amount))))
        return;
    QStringList& notes = draft.effect.notes;
    if (!earlier.unfinishedId.isEmpty())
        notes << Text::tr("This finishes %1, which an earlier try left unpaid.").arg(earlier.unfinishedId);
    const Money due = showBalance(draft, terms.amount, customer.balance.minor);
    if (terms.isSent()) {
        notes << Text::tr("Stripe emails it to %1, with %n day(s) to pay.", nullptr, stripe::daysToPayOneOff)
                     .arg(customer.email);
    } else {
        draft.effect.amounts << Amount{Amount::Way::Charged, due};
        notes << Text::tr("It is charged to %1. If that is declined, nothing is owed.")
                     .arg(savedMethodText(draft, terms.methodId));
    }
    notes << (terms.hasAutomaticTax
                  ? Text::tr("The amount includes tax, which Stripe works out. No discount applies.")
                  : Text::tr("No tax is added, and no discount applies."));

    draft.dependOn(QJsonArray{terms.methodId, terms.hasAutomaticTax, earlier.unfinishedId});
    const QStringList finished = terms.isSent() ? QStringList{"open", "paid"} : QStringList{"paid"};
    draft.then(
        [terms, id = earlier.unfinishedId](FixExecution& execution) { billOneOff(execution, terms, id); },
        toJson(stripe::Trace{.read = invoices, .statuses = finished}));
    draft.affected << store::ObjectKey{customer.id, Kind::Customer};
}

} // namespace

QList<Fix> chargeFixes()
{
    using enum FixOption::Type;
    return {Fix{
        "charge",
        Text::tr("Make a one-off charge"),
        Text::tr("made a one-off charge"),
        Target::Customer,
        {FixOption{"amount", Text::tr("Amount"), Sum, FixOption::Required}, currencyOption(),
         FixOption{"description", Text::tr("What for, as the invoice says it"), Word, FixOption::Required},
         FixOption{"send", Text::tr("Email an invoice, instead of charging the card"), Flag}},
        obstacleOfPurge,
        proposeCharging,
        true}};
}

} // namespace billhook
