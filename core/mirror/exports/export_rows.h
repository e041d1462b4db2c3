#pragma once

#include "mirror/exports/export_dates.h"
#include "mirror/exports/export_header.h"

namespace billhook {

struct ExportNote {
    qint64 line = 0;
    QString message{};
};

/// The rows of an export, and their cells as values. How the file writes dates and numbers is worked out from
/// all its rows. A cell that cannot be read throws an Error that names its column and value.
class ExportRows {
public:
    ExportRows(const CsvText& text, ExportHeader header);

    const ExportHeader& header() const { return m_header; }
    const QList<CsvRow>& all() const { return m_rows; }
    /// The first date that could be either of two days, if nothing in the file says which.
    const std::optional<ExportNote>& unclearDate() const { return m_unclearDate; }

    /// Why none of the row's cells can be trusted, or nothing.
    QString flawIn(const CsvRow& row) const;
    QString id(const CsvRow& row, const QString& column, const QString& prefix) const;
    /// Each is empty if the export has no such column, or the row has nothing in it.
    QString text(const CsvRow& row, const QString& column) const;
    /// Also empty for an unclear date.
    MaybeInstant time(const CsvRow& row, const QString& column) const;
    std::optional<bool> flag(const CsvRow& row, const QString& column) const;
    std::optional<qint64> count(const CsvRow& row, const QString& column) const;
    /// As minorUnitsInCell() gives it.
    QString amount(const CsvRow& row, const QString& currency) const;

private:
    void findZones();
    void findDateOrder();
    std::optional<DateOrder> orderByPeriods() const;
    MaybeInstant timeAs(DateOrder order, const CsvRow& row, const QString& column) const;
    [[noreturn]] void refuse(const CsvRow& row, const QString& column, const QString& wanted) const;

    ExportHeader m_header;
    QList<CsvRow> m_rows;
    qint64 m_cutLine = 0;
    QMap<QString, QTimeZone> m_zones; ///< For each column of times that the export has.
    DateOrder m_dateOrder = DateOrder::DayFirst;
    std::optional<ExportNote> m_unclearDate;
    std::optional<QChar> m_decimalMark;
};

/// How many whole days, weeks, months or years the period lasts. 0 if that is not a whole number.
qint64 intervalsIn(const QString& interval, MaybeInstant start, MaybeInstant end);

} // namespace billhook
