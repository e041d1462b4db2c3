#pragma once

#include "base/money.h"
#include "store/database.h"

namespace billhook::store {

// Money as the mirror dates it. An empty app is all of them, and both ends of a range count.

enum class RevenueKind { Invoiced, Tax, Collected, Refunded, Credited, WrittenOff };

/// One amount on one day. Voiding an invoice, or collecting what was written off, is a negative one.
struct RevenueItem {
    RevenueKind kind = RevenueKind::Invoiced;
    QString objectId{};
    QString customerId{};
    Instant at{};
    Money amount{};
    bool isDateGuessed = false;
};
QList<RevenueItem> revenueItems(Database& db, const QString& appId, Instant from, Instant until);

struct Receivable {
    QString invoiceId{};
    QString customerId{};
    QString number{};
    Instant due{}; ///< Its finalization, where it has no due date.
    Money amount{};
};
/// The invoices that were open at that time, with what remained of each then.
QList<Receivable> receivablesAt(Database& db, const QString& appId, Instant at);

/// An invoice that Stripe failed to collect at least once.
struct Failure {
    enum class Fate { Recovered, Open, Lost };

    QString invoiceId{};
    QString customerId{};
    QString number{};
    Instant issued{};
    Money amount{};
    Fate fate = Fate::Open; ///< At the end of the range.
};
QList<Failure> failedPayments(Database& db, const QString& appId, Instant from, Instant until);

/// Those that any invoice or subscription has.
QStringList currencies(Database& db);
/// The earliest date of any invoice or subscription.
MaybeInstant firstBusiness(Database& db);

} // namespace billhook::store

template <>
struct billhook::Names<billhook::store::RevenueKind> {
    static constexpr std::array all{"invoiced", "tax", "collected", "refunded", "credited", "written_off"};
};
