// The descriptions of the Payments and Disputes tables.

#include "store/listing/table_info.h"
#include "store/money/cards.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

/// Newer API versions tie a charge to its invoice through an invoice payment, and older ones directly. No
/// event has that tie before the money comes, so a try goes to the only invoice of its amount that was open.
const QString invoiceOfCharge = R"(COALESCE(t.invoice_id,
    (SELECT MIN(invoice_id || '') FROM payments WHERE payment_id = t.payment_id AND kind || '' = 'invoice_payment'),
    (SELECT MIN(id || '') FROM invoices WHERE payment_id = t.payment_id),
    (SELECT CASE COUNT(*) WHEN 1 THEN MIN(id || '') END FROM invoices
     WHERE t.status IN ('failed', 'pending') AND customer_id = t.customer_id AND currency = t.currency
         AND amount_due = t.amount AND attempts > 0
         AND t.created BETWEEN finalized_at AND COALESCE(paid_at, voided_at, t.created))))";

AnyRow readChargeRow(Database& db, Row& row)
{
    PaymentRow payment{row.text(),
                       readLabel(db, row),
                       row.time(),
                       Money{row.integer(), row.text()},
                       row.name<PaymentStatus>().value_or(PaymentStatus::Pending),
                       row.integer(),
                       row.time(),
                       row.text(),
                       row.text(),
                       row.text(),
                       row.time()};
    const QJsonObject details = openJson(db, row.bytes());
    payment.card = storedCardIn(details);
    payment.receiptNumber = details[u"receipt"].toString();
    return payment;
}

AnyRow readDisputeRow(Database& db, Row& row)
{
    return DisputeRow{row.text(), readLabel(db, row), row.time(), Money{row.integer(), row.text()},
                      row.text(), row.text(),         row.time(), row.text(),
                      row.time()};
}

} // namespace

TableInfo paymentsTable()
{
    return {
        .name = "payments",
        .sqlTable = "charges",
        .customerColumn = "customer_id",
        .tieBreak = "id",
        .ofApps = QString("customer_id") + isMemberOfApps,
        .withStatus = "status {{in}}",
        .statuses = namesOf<PaymentStatus>(),
        .withIds = "customer_id {{in}} OR id IN (SELECT paid.id FROM payments AS link JOIN payments AS paid "
                   "USING (payment_id) WHERE link.invoice_id {{in}} UNION ALL SELECT id FROM payments "
                   "WHERE payment_id {{in}})",
        .sorts = {{"created", {"COALESCE(created, 0)"}},
                  {"amount", {"COALESCE(currency, '')", "amount"}},
                  {"refunded", {"COALESCE(currency, '')", "refunded"}},
                  {"status", {"COALESCE(status, '')"}},
                  {"id", {}}},
        .columns =
            "t.amount, t.currency, t.status, refunded, refunded_at, decline_code, " + invoiceOfCharge
            + ", (SELECT number FROM invoices WHERE id = " + invoiceOfCharge
            + "), (SELECT MIN(respond_by) FROM disputes WHERE charge_id = t.id AND awaits_response = 1), "
              "details",
        .readRow = readChargeRow,
        .exportKeys = {"id", "created", "customer_id", "name", "invoice_id", "status", "currency", "amount",
                       "amount_refunded", "card_brand", "card_last4", "decline_reason", "receipt_number"}};
}

TableInfo disputesTable()
{
    // Descending, this is the soonest deadline first, and then the rest from the newest.
    const QStringList byUrgency{"awaits_response",
                                "CASE awaits_response WHEN 1 THEN 0 - COALESCE(respond_by, "
                                "253402300799) ELSE COALESCE(created, 0) END"};
    return {.name = "disputes",
            .sqlTable = "disputes",
            .customerColumn = "customer_id",
            .tieBreak = "id",
            .ofApps = QString("customer_id") + isMemberOfApps,
            .withStatus = "status {{in}}",
            .statuses = {},
            .withIds = "customer_id {{in}} OR charge_id {{in}}",
            .sorts = {{"respond_by", byUrgency},
                      {"created", {"COALESCE(created, 0)"}},
                      {"amount", {"COALESCE(currency, '')", "amount"}},
                      {"status", {"COALESCE(status, '')"}},
                      {"reason", {"COALESCE(reason, '')"}},
                      {"id", {}}},
            .columns = "t.amount, t.currency, t.status, reason, respond_by, charge_id, "
                       "(SELECT created FROM charges WHERE id = t.charge_id)",
            .readRow = readDisputeRow,
            .exportKeys = {"id", "created", "customer_id", "name", "charge_id", "status", "reason",
                           "currency", "amount", "respond_by"},
            .firstSort = "respond_by"};
}

} // namespace billhook::store
