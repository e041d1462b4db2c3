#include "billing/customer_records.h"

namespace billhook {

QHash<QString, CustomerRecords> splitBySubscription(const CustomerRecords& records)
{
    CustomerRecords common = records;
    common.subscriptions = {};
    common.invoices = {};
    common.checkouts = {};

    QHash<QString, CustomerRecords> parts;
    QMultiHash<QString, QString>
        namedBy; // an invoice's id, and the subscriptions that had it as their latest
    for (const Subscription& subscription : records.subscriptions) {
        parts.insert(subscription.id, common)->subscriptions << subscription;
        QSet<QString> latest{subscription.latestInvoiceId};
        for (const Subscription& version : records.histories.value(subscription.id))
            latest << version.latestInvoiceId;
        for (const QString& invoiceId : std::as_const(latest))
            namedBy.insert(invoiceId, subscription.id);
    }
    for (const Invoice& invoice : records.invoices) {
        QStringList ids = namedBy.values(invoice.id);
        if (!ids.contains(invoice.subscriptionId()) && parts.contains(invoice.subscriptionId()))
            ids << invoice.subscriptionId();
        for (const QString& id : std::as_const(ids))
            parts[id].invoices << invoice;
    }
    for (const Checkout& checkout : records.checkouts) {
        if (parts.contains(checkout.subscriptionId()))
            parts[checkout.subscriptionId()].checkouts << checkout;
    }
    return parts;
}

} // namespace billhook
