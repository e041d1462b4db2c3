#include "runtime/files/sheet_file.h"

#include "base/error.h"

#include <QSaveFile>

#include <algorithm>

namespace billhook {
namespace {

[[noreturn]] void failToWrite(const QSaveFile& file)
{
    throw Error(Text::tr("Cannot write %1: %2").arg(file.fileName(), file.errorString()));
}

class CsvFile : public SheetFile {
public:
    explicit CsvFile(const QString& path) : m_file(path)
    {
        // Without the byte-order mark, Excel does not take the file for UTF-8.
        if (!m_file.open(QIODevice::WriteOnly) || m_file.write("\xEF\xBB\xBF") < 0)
            failToWrite(m_file);
    }

    void begin(const QString& title, const QStringList& headings) override
    {
        if (std::exchange(m_hasTable, true)) {
            add({});
            add({SpreadsheetCell{title}});
        }
        SpreadsheetRow cells;
        for (const QString& heading : headings)
            cells << SpreadsheetCell{heading};
        add(cells);
    }

    void add(const SpreadsheetRow& cells) override
    {
        if (m_file.write(spreadsheetLine(cells, ',').toUtf8() + "\r\n") < 0)
            failToWrite(m_file);
    }

    void commit() override
    {
        if (!m_file.commit())
            failToWrite(m_file);
    }

private:
    QSaveFile m_file;
    bool m_hasTable = false;
};

} // namespace

SpreadsheetCell SpreadsheetCell::of(MaybeInstant at, const QTimeZone& zone)
{
    const QDateTime utc = toUtc(at.value_or(Instant()));
    return {at ? utc.addSecs(zone.offsetFromUtc(utc)).toString(u"yyyy-MM-dd HH:mm:ss") : QString(),
            Kind::Time};
}

QString spreadsheetLine(const SpreadsheetRow& cells, QChar separator, const QString& decimalPoint)
{
    QStringList fields;
    for (const SpreadsheetCell& cell : cells) {
        QString text = cell.text;
        if (cell.kind == SpreadsheetCell::Kind::Text && !text.trimmed().isEmpty()
            && QStringView(u"=+-@").contains(text.trimmed().at(0)))
            text.prepend('\'');
        // Some spreadsheets split at any of these, whichever separator the file uses.
        if (std::ranges::any_of(std::as_const(text),
                                [](QChar c) { return QStringView(u"\",;\t\r\n").contains(c); }))
            text = '"' + text.replace('"', "\"\"") + '"';
        const bool isFigure =
            cell.kind == SpreadsheetCell::Kind::Number || cell.kind == SpreadsheetCell::Kind::Percent;
        fields << (isFigure ? text.replace('.', decimalPoint) : text);
    }
    return fields.join(separator);
}

std::unique_ptr<SheetFile> SheetFile::create(const QString& path)
{
    if (path.endsWith(u".xlsx", Qt::CaseInsensitive))
        return createXlsxFile(path);
    if (path.endsWith(u".csv", Qt::CaseInsensitive))
        return std::make_unique<CsvFile>(path);
    throw Error(Text::tr("The file's name must end in .csv or .xlsx, or for a report also in .pdf."));
}

void saveFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) < 0 || !file.commit())
        failToWrite(file);
}

} // namespace billhook
