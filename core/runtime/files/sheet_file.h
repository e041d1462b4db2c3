#pragma once

#include "base/instant.h"
#include "base/money.h"

#include <QTimeZone>

#include <memory>

namespace billhook {

struct SpreadsheetCell {
    enum class Kind { Text, Number, Percent, Time };

    /// Unless the kind is Text: `-1234.50`, `2.50%` or `2026-03-01 09:14:00`, which any spreadsheet reads.
    QString text{};
    Kind kind = Kind::Text;

    static SpreadsheetCell of(const Money& money) { return {plainAmount(money), Kind::Number}; }
    static SpreadsheetCell of(qint64 count) { return {QString::number(count), Kind::Number}; }
    static SpreadsheetCell of(MaybeInstant at, const QTimeZone& zone = QTimeZone::utc());
};
using SpreadsheetRow = QList<SpreadsheetCell>;

/// The cells as one line. Text that a spreadsheet would run as a formula stays text.
QString spreadsheetLine(const SpreadsheetRow& cells, QChar separator, const QString& decimalPoint = ".");

/// A file of tables that is written row by row. It appears whole on commit(), or not at all.
class SheetFile {
public:
    /// CSV or XLSX, by the file's extension. Throws an Error for any other extension.
    static std::unique_ptr<SheetFile> create(const QString& path);
    SheetFile() = default;
    virtual ~SheetFile() = default;
    Q_DISABLE_COPY_MOVE(SheetFile)

    /// In CSV, a table after the first follows a blank line and its title.
    virtual void begin(const QString& title, const QStringList& headings) = 0;
    virtual void add(const SpreadsheetRow& cells) = 0;
    virtual void commit() = 0;
};

std::unique_ptr<SheetFile> createXlsxFile(const QString& path);

/// Writes the whole file or nothing.
void saveFile(const QString& path, const QByteArray& content);

} // namespace billhook
