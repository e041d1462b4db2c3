#pragma once

#include "runtime/files/csv_text.h"

#include <QHash>
#include <QMap>

#include <optional>

// Telling the CSV exports of Stripe's Dashboard apart. People choose the columns, so they are found by name.
namespace billhook {

enum class ExportKind { Customers, Subscriptions, Invoices, Payments, Balance, Catalog };

/// "customers", as in "Stripe's export of customers".
QString contentsText(ExportKind kind);

/// Such as `user_id (metadata)`.
bool isMetadataColumn(const QString& name);

class ExportHeader {
public:
    explicit ExportHeader(const CsvText& text);

    const CsvHeader& csv() const { return m_csv; }
    /// By the ids in the first rows, or else by the columns. Empty for any other table.
    std::optional<ExportKind> kind() const { return m_kind; }
    bool isImportable() const
    {
        return m_kind == ExportKind::Customers || m_kind == ExportKind::Subscriptions;
    }
    /// Whether some column is spelled as the Dashboard does, and not as a database would. An app's own table
    /// may hold Stripe's ids too.
    bool isInDashboardsWords() const;

    /// Case, spaces, underscores and a time zone in brackets do not matter. -1 if there is no such column.
    qsizetype placeOf(const QString& column) const;
    bool has(const QString& column) const { return placeOf(column) >= 0; }
    /// What stands in brackets after the column's name.
    QString zoneOf(const QString& column) const;
    /// The place of each key's column.
    const QMap<QString, qsizetype>& metadata() const { return m_metadata; }
    /// Whether their case was changed, as in `USER_ID (METADATA)`. Such keys are taken to be in lower case.
    bool hasRetypedMetadata() const { return m_hasRetypedMetadata; }

private:
    std::optional<ExportKind> kindByIds() const;
    std::optional<ExportKind> kindByColumns() const;

    CsvHeader m_csv;
    QHash<QString, qsizetype> m_places;
    mutable QHash<QString, qsizetype> m_placesAsked; ///< Each row asks for the same few names.
    QMap<QString, qsizetype> m_metadata;
    bool m_hasRetypedMetadata = false;
    std::optional<ExportKind> m_kind;
};

enum class TableKind { None, Export, Other };

/// Judges by the start of a file. JSON, and any other text that is no table, is `None`.
TableKind tableKindOf(const QByteArray& start);

} // namespace billhook
