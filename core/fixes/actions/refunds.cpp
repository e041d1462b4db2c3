#include "fixes/actions/refunds.h"

#include "billing/refunds.h"
#include "billing/words/words.h"
#include "fixes/actions/unpaid.h"
#include "fixes/earlier.h"
#include "stripe/payment_changes.h"
#include "stripe/readers.h"
#include "stripe/reads.h"
#include "stripe/repayments.h"

// The three ways of giving money back.
namespace billhook {
namespace {

/// Stripe's own limit for one amount is twelve digits.
constexpr qint64 largestRefund = 999'999'999'999;

/// Only what was captured can be refunded. The pinned API version does not count the rest as refunded.
Payment chargeIn(const QJsonObject& json)
{
    auto charge = std::get<Payment>(stripe::readObject(Kind::Charge, Fields(json)));
    charge.amount.minor = json[u"amount_captured"].toInteger(charge.amount.minor);
    charge.uncaptured = 0;
    return charge;
}

qint64 leftToRefund(const QList<Payment>& charges)
{
    qint64 left = 0;
    for (const Payment& charge : charges) {
        if (charge.status == u"succeeded")
            left += std::max<qint64>(charge.amount.minor - refundedIn({charge}), 0);
    }
    return left;
}

void requireRefunded(const QJsonObject& refund)
{
    if (stripe::isFailedRefund(refund))
        throw FellShort(Result::Failed,
                        Text::tr("Stripe could not make the refund: %1.")
                            .arg(refund[u"failure_reason"].toString(refund[u"status"].toString())));
}

QString obstacleToRefund(const Subject& subject)
{
    const auto* invoice = subject.as<Invoice>();
    const auto* charge = subject.as<Payment>();
    if (invoice)
        return invoice->amountPaid > 0 ? QString() : Text::tr("Nothing has been paid on the invoice.");
    return !subject.object || (charge && charge->kind == Kind::Charge)
               ? QString()
               : Text::tr("It takes a paid invoice or a charge.");
}

void proposeRefunding(Draft& draft)
{
    const QString id = draft.request.id;
    const bool isCharge = draft.subject.as<Payment>() || stripe::kindByPrefix(id) == Kind::Charge;
    const QJsonObject json = draft.reread({id, isCharge ? Kind::Charge : Kind::Invoice});
    draft.learnSubject();
    const QList<Payment> charges = isCharge ? QList{chargeIn(json)} : chargesOfInvoice(draft, id);
    if (charges.isEmpty())
        throw Error(Text::tr("Nothing was paid on it through Stripe."));
    const Money money{draft.count("amount", largestRefund).value_or(leftToRefund(charges)),
                      charges.first().amount.currency};
    const QString paid = isCharge ? id : invoiceName(*draft.subject.as<Invoice>());
    draft.effect.headline =
        Text::tr("Refund %1 of %2")
            .arg(moneyText(money.minor > 0 ? money : Money{refundedIn(charges), money.currency}), paid);
    if (!mayRepay(draft, {Repayment::Way::Refund, idsOf(charges),
                          money.minor > 0 ? std::optional(money) : std::nullopt}))
        return;
    if (proposeRefund(draft, charges, money.minor) == 0)
        throw Error(Text::tr("Nothing is left to refund."));
    draft.effect.notes << Text::tr("A subscription goes on, with its access. A refund cannot be undone.");
}

QString obstacleToCreditNote(const Subject& subject)
{
    const Invoice& invoice = *subject.as<Invoice>();
    if (invoice.total <= 0)
        return Text::tr("The invoice bills nothing.");
    return invoice.status == u"draft" || invoice.status == u"void"
               ? Text::tr("The invoice is %1.").arg(inSentence(statusText(invoice.status)))
               : QString();
}

void proposeCreditNote(Draft& draft)
{
    const Invoice& invoice = *draft.subject.as<Invoice>();
    const qint64 amount = draft.count("amount", largestRefund).value();
    if (amount > invoice.total)
        throw Error(Text::tr("The invoice's total is only %1.").arg(moneyText(invoice.money(invoice.total))));
    draft.effect.headline =
        Text::tr("Credit %1 on %2").arg(moneyText(invoice.money(amount)), invoiceName(invoice));
    // A credit note first lowers what is owed. Only the rest goes back to the customer.
    const qint64 forgiven = std::min(amount, invoice.amountRemaining);
    const stripe::CreditNoteTerms terms{invoice.id, amount, amount - forgiven, draft.flag("refund"),
                                        draft.flag("email")};
    if (!mayRepay(draft, {Repayment::Way::CreditNote,
                          {invoice.id},
                          invoice.money(amount),
                          terms.refunds && terms.paidBack > 0}))
        return;
    if (forgiven > 0)
        requireNotClearing(draft, invoice);
    draft.context.stripe().call(stripe::previewCreditNote(terms));

    const qint64 credited = draft.subjectJson.value(u"pre_payment_credit_notes_amount").toInteger()
                            + draft.subjectJson.value(u"post_payment_credit_notes_amount").toInteger();
    draft.show(Text::tr("Credited"), moneyText(invoice.money(credited)),
               moneyText(invoice.money(credited + amount)));
    draft.show(Text::tr("Owed"), moneyText(invoice.money(invoice.amountRemaining)),
               moneyText(invoice.money(invoice.amountRemaining - forgiven)));
    if (forgiven > 0)
        draft.effect.amounts << Amount{Amount::Way::Forgiven, invoice.money(forgiven)};
    if (terms.paidBack > 0)
        draft.effect.amounts << Amount{terms.refunds ? Amount::Way::Refunded : Amount::Way::Credited,
                                       invoice.money(terms.paidBack)};
    draft.effect.notes << (terms.emails ? Text::tr("Stripe emails it to the customer.")
                                        : Text::tr("No email is sent."));
    if (forgiven > 0 && forgiven == invoice.amountRemaining)
        showSubscriptionAfter(draft, "paid");
    draft.send(stripe::createCreditNote(terms), {stripe::creditNotesOf(invoice.id)});
    draft.affected << store::ObjectKey{invoice.customerId, Kind::Customer};
}

Choices currencyOfCustomer(store::Database&, const Subject& subject)
{
    const auto* customer = subject.as<Customer>();
    return {{customer ? customer->balance.currency : QString()}};
}

void proposeBalance(Draft& draft)
{
    const QString id = draft.subject.customer.id;
    const auto customer =
        std::get<Customer>(stripe::readObject(Kind::Customer, Fields(draft.reread({id, Kind::Customer}))));
    const Money credit{draft.count("amount", largestRefund).value(),
                       draft.flag("currency") ? draft.text("currency").toLower() : customer.balance.currency};
    if (customer.deleted)
        throw Error(Text::tr("The customer was deleted."));
    if (credit.currency.isEmpty())
        throw Error(Text::tr("This customer has never been billed, so the currency is needed."));
    if (!customer.balance.currency.isEmpty() && credit.currency != customer.balance.currency)
        throw Error(Text::tr("This customer is billed in %1.").arg(customer.balance.currency.toUpper()));

    draft.effect.headline = Text::tr("Credit the balance with %1").arg(moneyText(credit));
    if (!mayRepay(draft, {Repayment::Way::BalanceCredit, {id}, credit}))
        return;
    draft.show(Text::tr("Credit"), moneyText({-customer.balance.minor, credit.currency}),
               moneyText({credit.minor - customer.balance.minor, credit.currency}));
    draft.effect.amounts << Amount{Amount::Way::Credited, credit};
    draft.effect.notes << Text::tr("It is taken off the next invoices.");
    draft.send(stripe::creditBalance(id, credit), {stripe::balanceTransactionsOf(id)});
    draft.affected << store::ObjectKey{id, Kind::Customer};
}

} // namespace

QString invoiceName(const Invoice& invoice)
{
    return Text::tr("invoice %1").arg(invoice.number.isEmpty() ? invoice.id : invoice.number);
}

QList<Payment> chargesOfInvoice(Draft& draft, const QString& invoiceId)
{
    QList<Payment> charges;
    for (const QJsonObject& payment : draft.context.stripe().readAll(stripe::paymentsOf(invoiceId))) {
        const std::optional<stripe::Request> request = stripe::chargesBehind(payment);
        for (const QJsonObject& json :
             request ? draft.context.stripe().readAll(*request) : QList<QJsonObject>()) {
            Payment charge = chargeIn(json);
            // One payment can settle several invoices, and only this one's share is its to refund.
            charge.amount.minor =
                std::min(charge.amount.minor, payment[u"amount_paid"].toInteger(charge.amount.minor));
            if (charge.status == u"succeeded") {
                draft.dependOn(json);
                charges << charge;
            }
        }
    }
    return charges;
}

qint64 proposeRefund(Draft& draft, const QList<Payment>& charges, std::optional<qint64> amount)
{
    const qint64 left = leftToRefund(charges);
    if (left == 0)
        return 0;
    const QString currency = charges.first().amount.currency;
    const qint64 total = amount.value_or(left);
    if (total > left)
        throw Error(Text::tr("Only %1 is left to refund.").arg(moneyText({left, currency})));

    const qint64 refunded = refundedIn(charges);
    draft.show(Text::tr("Refunded"), moneyText({refunded, currency}),
               moneyText({refunded + total, currency}));
    draft.effect.amounts << Amount{Amount::Way::Refunded, Money{total, currency}};
    qint64 owed = total;
    for (const Payment& charge : charges) {
        if (const qint64 part = std::min(owed, leftToRefund({charge})); part > 0) {
            draft.send(stripe::createRefund(charge.id, part), {stripe::refundsOf(charge.id)},
                       requireRefunded);
            draft.affected << store::ObjectKey{charge.id, Kind::Charge};
            owed -= part;
        }
    }
    return total;
}

QList<Fix> refundFixes()
{
    using enum FixOption::Type;
    const FixOption amount{"amount", Text::tr("Amount"), Sum, FixOption::Required};
    return {
        Fix{"refund",
            Text::tr("Refund", "to pay back"),
            Text::tr("gave a refund"),
            Target::Anything,
            {FixOption{"amount", Text::tr("Amount, if not all"), Sum}},
            obstacleToRefund,
            proposeRefunding,
            true},
        Fix{"credit-note",
            Text::tr("Issue a credit note"),
            Text::tr("issued a credit note"),
            Target::Invoice,
            {amount,
             FixOption{"refund", Text::tr("Refund what was paid, instead of crediting the balance"), Flag},
             FixOption{"email", Text::tr("Have Stripe email it to the customer"), Flag}},
            obstacleToCreditNote,
            proposeCreditNote,
            true},
        Fix{"credit-balance",
            Text::tr("Credit the balance"),
            Text::tr("credited the balance"),
            Target::Customer,
            {amount,
             FixOption{"currency", Text::tr("Currency"), Word, FixOption::Optional, currencyOfCustomer}},
            nullptr,
            proposeBalance,
            true}};
}

} // namespace billhook
