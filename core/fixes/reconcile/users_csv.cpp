#include "fixes/reconcile/users_csv.h"

#include "base/error.h"
#include "runtime/files/text_file.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <csv.h>

namespace billhook {
namespace {

/// The header is looked for in this much of the file.
constexpr qsizetype headerSearchBytes = 64 << 10;
constexpr qsizetype bytesPerPiece = 256 << 10;
/// PostgreSQL and Excel allow fewer columns.
constexpr qsizetype mostCells = 20'000;
constexpr qint64 mostProblemsListed = 100;
/// A file in which this many rows come before a good one is refused.
constexpr qint64 mostFlawsAtTheStart = 1000;

struct CsvRecord {
    QStringList cells{};
    qint64 line = 0;
};

/// Text that is not valid UTF-8 is what Excel saves on Windows.
QByteArray inUtf8(const QByteArray& bytes)
{
    if (bytes.contains('\0'))
        throw Error(Text::tr("this is not a text file; export the table as CSV"));
    if (bytes.isValidUtf8())
        return bytes;
    QStringDecoder windows("windows-1252");
    QByteArray converted;
    for (qsizetype from = 0; from < bytes.size(); from += bytesPerPiece) {
        const QByteArray piece = bytes.mid(from, bytesPerPiece);
        converted += (windows.isValid() ? QString(windows(piece)) : QString::fromLatin1(piece)).toUtf8();
    }
    return converted;
}

/// Without the spaces, marks and wrappings that spreadsheets and databases put around a value.
QString cleanCell(QString cell)
{
    static const QRegularExpression keptAsText(R"re(\A="(.*)"\z)re");
    cell = cell.removeIf([](QChar c) { return c.category() == QChar::Other_Format; }).trimmed();
    if (const QRegularExpressionMatch match = keptAsText.match(cell); match.hasMatch())
        return match.captured(1);
    return cell == u"NULL" || cell == u"null" || cell == u"\\N" ? QString() : cell;
}

struct CsvReading {
    QList<CsvRecord> records{};
    CsvRecord open{.line = 1};
    qint64 line = 1;
    int lastEnd = 0;
};

void onCsvCell(void* text, size_t size, void* state)
{
    auto& reading = *static_cast<CsvReading*>(state);
    const QString cell = QString::fromUtf8(static_cast<const char*>(text), static_cast<qsizetype>(size));
    reading.line += cell.count('\n');
    reading.open.cells << cleanCell(cell);
    reading.lastEnd = 0;
}

void onCsvRowEnd(int end, void* state)
{
    auto& reading = *static_cast<CsvReading*>(state);
    if (std::exchange(reading.lastEnd, end) != '\r' || end != '\n')
        ++reading.line;
    if (!reading.open.cells.join(QString()).isEmpty())
        reading.records << reading.open;
    reading.open = {.line = reading.line};
}

/// Passes on each row that is not blank, and holds only one piece of the file's rows at a time.
void readRecords(const QByteArray& text, char separator, bool isWhole,
                 const std::function<void(const CsvRecord&)>& take)
{
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });
    csv_set_blk_size(&parser, bytesPerPiece);

    CsvReading reading;
    for (qsizetype from = 0; from < text.size(); from += bytesPerPiece) {
        const QByteArray piece = text.mid(from, bytesPerPiece);
        csv_parse(&parser, piece.constData(), static_cast<size_t>(piece.size()), onCsvCell, onCsvRowEnd,
                  &reading);
        std::ranges::for_each(std::as_const(reading.records), take);
        reading.records.clear();
        if (reading.open.cells.size() > mostCells && isWhole)
            throw Error(Text::tr("line %1 has more than %2 cells").arg(reading.open.line).arg(mostCells));
    }
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser, onCsvCell, onCsvRowEnd, &reading) != 0 && isWhole)
        throw Error(Text::tr("the quote that opens on line %1 never closes").arg(reading.open.line));
    std::ranges::for_each(std::as_const(reading.records), take);
}

struct CsvHeader {
    char separator = ',';
    qsizetype place = 0;
    std::pair<int, qsizetype> fit{-1, 0};
};

/// The first row that names the id and the tier. Failing that, the likeliest, for the error to quote.
CsvHeader findHeader(const QByteArray& text, const ColumnMap& byHand)
{
    CsvHeader best;
    for (const char separator : {',', ';', '\t', '|'}) {
        QList<CsvRecord> records;
        readRecords(text.left(headerSearchBytes), separator, false,
                    [&](const CsvRecord& record) { records << record; });
        for (qsizetype i = 0; i < std::min<qsizetype>(records.size(), 100); ++i) {
            const std::pair fit(keyColumnsIn(records[i].cells, byHand), records[i].cells.size());
            if (fit > best.fit)
                best = {separator, i, fit};
            if (fit.first == 2)
                break;
        }
    }
    return best;
}

/// Why the row cannot be trusted, or nothing.
QString flawIn(const QStringList& cells, const QStringList& header, const ColumnMap& columns)
{
    static const QRegularExpression rounded(R"(\A\d[.,]\d+E\+\d+\z)");
    const QString id = cells.value(header.indexOf(columns[UserField::Id]));
    if (!cells.mid(header.size()).join(QString()).isEmpty())
        return Text::tr("it has %1 cells, and the header has %2; a separator in a value needs quotes")
            .arg(cells.size())
            .arg(header.size());
    if (id.isEmpty())
        return Text::tr("it has no user id");
    if (rounded.match(id).hasMatch())
        return Text::tr("a spreadsheet has rounded the user id to %1; export it as text").arg(id);
    return cells.size() <= header.indexOf(columns[UserField::Tier]) ? Text::tr("it ends before its tier")
                                                                    : QString();
}

/// Takes a file's rows one by one.
class UsersReader {
public:
    UsersReader(QString path, ColumnMap byHand, qsizetype headerPlace)
        : m_path(std::move(path)), m_byHand(std::move(byHand)), m_rowsBeforeHeader(headerPlace)
    {
    }

    void take(const CsvRecord& record)
    {
        // Exports that were joined repeat their header, and psql ends with a count.
        static const QRegularExpression count(R"(\A\(\d+ rows?\)\z)");
        if (m_header.isEmpty() && m_rowsBeforeHeader-- == 0) {
            m_header = record.cells;
            m_csv.columns = mapColumns(m_header, m_byHand);
        }
        if (m_header.isEmpty() || record.cells == m_header || count.match(record.cells.first()).hasMatch())
            return;
        if (const QString flaw = flawIn(record.cells, m_header, m_csv.columns); !flaw.isEmpty())
            return leaveOut(record.line, flaw);
        UserRow& row = m_csv.rows.emplace_back();
        for (auto column = m_csv.columns.cbegin(); column != m_csv.columns.cend(); ++column)
            row[column.key()] = record.cells.value(m_header.indexOf(*column));
    }

    UsersCsv finish()
    {
        if (m_header.isEmpty())
            throw Error(Text::tr("this file is empty"));
        if (m_flaws > mostProblemsListed)
            m_csv.problems << Text::tr("%1: %2 more rows were left out")
                                  .arg(m_path, textLocale().toString(m_flaws - mostProblemsListed));
        return m_csv;
    }

private:
    void leaveOut(qint64 line, const QString& flaw)
    {
        if (++m_flaws <= mostProblemsListed)
            m_csv.problems << QString("%1:%2: %3").arg(m_path, QString::number(line), flaw);
        if (m_flaws == mostFlawsAtTheStart && m_csv.rows.isEmpty())
            throw Error(Text::tr("none of its first %1 rows can be used. On line %2, %3")
                            .arg(textLocale().toString(m_flaws), QString::number(line), flaw));
    }

    const QString m_path;
    const ColumnMap m_byHand;
    qsizetype m_rowsBeforeHeader;
    QStringList m_header;
    UsersCsv m_csv;
    qint64 m_flaws = 0;
};

UsersCsv usersIn(const QByteArray& text, const ColumnMap& byHand, const QString& path)
{
    const CsvHeader found = findHeader(text, byHand);
    UsersReader reader(path, byHand, found.place);
    readRecords(text, found.separator, true, std::bind_front(&UsersReader::take, &reader));
    return reader.finish();
}

} // namespace

UsersCsv readUsersCsv(const QString& path, const ColumnMap& byHand)
{
    try {
        return usersIn(inUtf8(TextFile(path).readAll(largestUsersFile)), byHand, path);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

} // namespace billhook
