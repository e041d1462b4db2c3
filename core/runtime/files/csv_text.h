#pragma once

#include <QStringList>

#include <functional>

namespace billhook {

struct CsvRow {
    QStringList cells{};
    qint64 line = 0;
};

struct CsvHeader {
    QStringList names{}; ///< Empty if the text has no rows.
    char separator = ',';
    qsizetype rowsAbove = 0;
    QList<CsvRow> firstRows{}; ///< A sample of the rows below it.
};

/// A table as people save it: in UTF-8 or Windows-1252, with any usual separator, and with any lines above
/// the header. Failures throw an Error without the file's name, which the caller adds.
class CsvText {
public:
    /// Counts the columns that tell a header from a title. Two are enough.
    using CountKeys = std::function<int(const QStringList& cells)>;

    explicit CsvText(const QByteArray& bytes);

    /// The first row with two such columns. Failing that, the likeliest, for an error to quote.
    CsvHeader findHeader(const CountKeys& countKeys) const;
    /// Passes on the rows below the header, except blank ones and repeats of the header.
    void readRows(const CsvHeader& header, const std::function<void(const CsvRow&)>& take) const;
    bool endsWithLineBreak() const { return m_text.endsWith('\n') || m_text.endsWith('\r'); }

private:
    QByteArray m_text;
};

/// Why the row's cells do not line up with the header, or nothing.
QString misalignmentOf(const CsvRow& row, const CsvHeader& header);

/// Whether a spreadsheet has turned a long number into one like `1.23457E+17`.
bool isRoundedNumber(const QString& cell);

} // namespace billhook
