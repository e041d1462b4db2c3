#pragma once

#include <QSaveFile>

namespace billhook {

struct SpreadsheetCell {
    QString text{};
    bool isNumber = false;
};

/// The cells as one line. Text that a spreadsheet would run as a formula stays text.
QString spreadsheetLine(const QList<SpreadsheetCell>& cells, QChar separator);

/// A CSV file that Excel opens correctly. It appears whole on commit(), or not at all.
class CsvFile {
public:
    explicit CsvFile(const QString& path);
    void add(const QList<SpreadsheetCell>& cells);
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile m_file;
};

} // namespace billhook
