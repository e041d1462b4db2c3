#include "fixes/actions/one_off.h"

#include "fixes/actions/unpaid.h"
#include "stripe/payment_changes.h"

namespace billhook {
namespace {

QJsonObject presentInvoice(FixExecution& execution, const QString& id)
{
    return execution.context.stripe().find({id, Kind::Invoice}).value_or(QJsonObject());
}

/// `failure` says why, for the operator who must finish this by hand.
void withdrawInvoice(FixExecution& execution, const QString& id, const QString& failure)
{
    try {
        const QString status = presentInvoice(execution, id).value(u"status").toString();
        if (status == u"open")
            execution.write(stripe::actOnInvoice(id, "void"));
        else if (status == u"draft")
            execution.write(stripe::deleteDraftInvoice(id));
    } catch (const stripe::RequestError& error) {
        throw FellShort(Result::Partial,
                        Text::tr("%1 Its invoice, %2, could not be withdrawn, and may still be owed. %3")
                            .arg(failure, id, error.message()));
    }
}

void collectOneOff(FixExecution& execution, const stripe::OneOffTerms& terms, const QJsonObject& invoice)
{
    const QString id = invoice[u"id"].toString();
    if (invoice[u"lines"][u"data"].toArray().isEmpty())
        execution.write(stripe::addOneOffLine(id, terms));
    if (const qint64 total = presentInvoice(execution, id).value(u"total").toInteger();
        total != terms.amount.minor) {
        const QString failure =
            Text::tr("Stripe made the invoice's total %1.").arg(moneyText({total, terms.amount.currency}));
        withdrawInvoice(execution, id, failure);
        throw FellShort(Result::Failed, failure);
    }
    // Either request finalizes the draft, so nothing is owed before it.
    if (terms.isSent())
        execution.write(stripe::actOnInvoice(id, "send"));
    else
        requirePaid(execution.write(stripe::payOneOff(id, terms)));
}

} // namespace

void billOneOff(FixExecution& execution, const stripe::OneOffTerms& terms, const QString& unfinishedId)
{
    const QJsonObject invoice = execution.write(stripe::marked(
        unfinishedId.isEmpty() ? stripe::createOneOffInvoice(terms) : stripe::updateInvoice(unfinishedId),
        execution.mark()));
    try {
        collectOneOff(execution, terms, invoice);
    } catch (const stripe::RequestError& error) {
        if (error.status == 402 || error.isRefusal())
            withdrawInvoice(execution, invoice[u"id"].toString(), error.message());
        throw;
    }
}

} // namespace billhook
