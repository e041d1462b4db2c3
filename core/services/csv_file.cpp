#include "services/csv_file.h"

#include "billing/error.h"

namespace billhook {

QString spreadsheetLine(const QList<SpreadsheetCell>& cells, QChar separator)
{
    QStringList fields;
    for (const SpreadsheetCell& cell : cells) {
        QString text = cell.text;
        if (!cell.isNumber && !text.trimmed().isEmpty()
            && QStringView(u"=+-@").contains(text.trimmed().at(0)))
            text.prepend('\'');
        // Some spreadsheets split at any of these, whichever separator the file uses.
        if (std::ranges::any_of(std::as_const(text),
                                [](QChar c) { return QStringView(u"\",;\t\r\n").contains(c); }))
            text = '"' + text.replace('"', "\"\"") + '"';
        fields << text;
    }
    return fields.join(separator);
}

CsvFile::CsvFile(const QString& path) : m_file(path)
{
    // Without the byte-order mark, Excel does not take the file for UTF-8.
    if (!m_file.open(QIODevice::WriteOnly) || m_file.write("\xEF\xBB\xBF") < 0)
        fail();
}

void CsvFile::add(const QList<SpreadsheetCell>& cells)
{
    if (m_file.write(spreadsheetLine(cells, ',').toUtf8() + "\r\n") < 0)
        fail();
}

void CsvFile::commit()
{
    if (!m_file.commit())
        fail();
}

void CsvFile::fail() const
{
    throw Error(Text::tr("Cannot write %1: %2").arg(m_file.fileName(), m_file.errorString()));
}

} // namespace billhook
