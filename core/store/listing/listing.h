#pragma once

#include "billing/objects.h"
#include "store/listing/directory.h"
#include "store/listing/name_order.h"
#include "store/listing/table.h"

namespace billhook::store {

/// Each period includes both of its ends, and either may be open.
struct DateFilter {
    Period created{};   ///< For an invoice the day of issue, unless it is a draft.
    Period periodEnd{}; ///< Only for customers and subscriptions.
    Period respondBy{}; ///< Only for disputes.

    bool operator==(const DateFilter&) const = default;
};

/// Each month is given by its first day. An invalid one leaves that end open.
struct MonthRange {
    QDate first{};
    QDate last{};

    bool operator==(const MonthRange&) const = default;
};

struct BillingFilter {
    /// These two are only for customers and subscriptions.
    std::optional<MonthRange> cardExpiry{};
    bool isCancelling = false;
    /// Only for payments: the last try of each, if its customer has an invoice from before that is still
    /// open.
    bool isStillOwed = false;

    bool operator==(const BillingFilter&) const = default;
};

/// The filters that apply only to invoices.
struct InvoiceFilter {
    QString currency{};
    /// Bounds on the total, in thousandths of a major unit of the invoice's currency.
    std::optional<qint64> least{};
    std::optional<qint64> most{};
    QString review{}; ///< One of reviewFilters, or empty.

    bool operator==(const InvoiceFilter&) const = default;
};
inline const QStringList reviewFilters{"to_review", "reviewed", "flagged", "exceptions"};

/// A void or deleted invoice is counted, but adds nothing to the amounts.
struct InvoiceTotals {
    QString currency{};
    qint64 count = 0;
    qint64 total = 0;
    qint64 tax = 0;
    qint64 paid = 0;
    qint64 open = 0;
};

/// The filters that apply only to events.
struct EventFilter {
    QStringList types{}; ///< Patterns from typePatterns().
    /// Excludes events after this journal sequence number, which keeps a list stable.
    std::optional<qint64> upToSeq{};

    bool operator==(const EventFilter&) const = default;
};

/// Which rows of a table, in which order.
struct Query {
    Table table = Table::Customers;
    QString appId{};
    /// Any of: a customer's state, a subscription's or invoice's status, an event's outcome, an
    /// action's result, a refusal's reason, and `founder` or `deleted` where those apply. Empty for all.
    QStringList statuses{};
    QString search{};
    QString sortBy{}; ///< Empty for the table's first sort.
    bool descending = true;
    EventFilter events{};
    InvoiceFilter invoices{};
    DateFilter dates{};
    BillingFilter billing{};

    bool hasFilter() const
    {
        return !appId.isEmpty() || !statuses.isEmpty() || events != EventFilter()
               || invoices != InvoiceFilter() || dates != DateFilter() || billing != BillingFilter();
    }
    bool isFiltered() const { return hasFilter() || !search.isEmpty(); }
    bool operator==(const Query&) const = default;
};

bool canSortBy(Table table, const QString& key);

/// The ids of the rows that match a query. Use it within one transaction, so that its results agree.
class Listing {
public:
    Listing(Database& db, Directory& directory, const Query& query);

    qint64 count();
    QStringList ids(qint64 offset, qint64 limit);
    /// Invoice totals by currency, most common first. If `ids` is given, totals only those invoices.
    QList<InvoiceTotals> totals(const QStringList& ids = {});
    /// Empty if the row does not match the query.
    std::optional<qint64> positionOf(const QString& id);

private:
    /// A search as SQL. The matching customers are kept apart, since they can be too many to bind quickly.
    struct SearchCondition {
        QString condition{};
        Values values{};
        NameIndex::Subset customers{};
    };

    void require(const QString& condition, const QList<QStringList>& lists);
    void bound(const QString& condition, std::optional<qint64> limit);
    void narrowDates(const DateFilter& filter);
    void narrowBilling(const BillingFilter& filter);
    void narrowEvents(const EventFilter& filter);
    void narrowInvoices(const InvoiceFilter& filter);
    void seek(const QString& text);
    /// The SQL from `FROM` to the end of `WHERE`. Call before using `m_values`: it adds the search's values.
    QString fromSql();
    QString orderSql(bool descending) const;
    std::optional<QStringList> amongFirstRows(qint64 wanted);
    QStringList select(bool descending, qint64 offset, qint64 limit);
    /// Null unless sorting by name or email, which SQL cannot do.
    NameOrder* nameOrder();

    Database& m_db;
    Directory& m_directory;
    Query m_query;
    QString m_conditions; ///< Each begins with AND.
    Values m_values;
    QStringList m_order;
    std::optional<SearchCondition> m_search;
    std::optional<NameOrder> m_nameOrder;
    std::optional<qint64> m_count;
};

} // namespace billhook::store
