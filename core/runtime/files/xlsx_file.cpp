#include "base/error.h"
#include "runtime/files/sheet_file.h"

#include <QHash>
#include <QRegularExpression>
#include <QSaveFile>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace billhook {
namespace {

/// Rows go to a scratch folder as they come, and the finished file is copied from there.
class XlsxFile : public SheetFile {
public:
    explicit XlsxFile(const QString& path)
        : m_file(path),
          m_folder(QFile::encodeName(m_scratch.path())),
          m_draft(QFile::encodeName(m_scratch.filePath("draft.xlsx")))
    {
        if (!m_file.open(QIODevice::WriteOnly) || !m_scratch.isValid())
            fail(m_scratch.isValid() ? m_file.errorString() : m_scratch.errorString());
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        options.tmpdir = m_folder.data();
        m_book = workbook_new_opt(m_draft.constData(), &options);
        if (!m_book)
            fail(lxw_strerror(LXW_ERROR_MEMORY_MALLOC_FAILED));
        m_bold = workbook_add_format(m_book);
        format_set_bold(m_bold);
    }
    ~XlsxFile() override
    {
        if (m_book)
            workbook_close(m_book);
    }
    Q_DISABLE_COPY_MOVE(XlsxFile)

    void begin(const QString& title, const QStringList& headings) override
    {
        static const QRegularExpression unfit(R"([\[\]:*?/\\'])");
        fitColumns();
        m_title = title;
        m_headings = headings;
        const QString name = QString(title).replace(unfit, " ").left(26).trimmed();
        const int uses = ++m_names[name.toCaseFolded()];
        m_sheet = workbook_add_worksheet(
            m_book, (uses > 1 ? name + ' ' + QString::number(uses) : name).toUtf8().constData());
        if (!m_sheet)
            fail(lxw_strerror(LXW_ERROR_CREATING_TMPFILE));
        worksheet_freeze_panes(m_sheet, 1, 0);
        m_widths.clear();
        for (const QString& heading : headings) {
            check(worksheet_write_string(m_sheet, 0, static_cast<lxw_col_t>(m_widths.size()),
                                         heading.toUtf8().constData(), m_bold));
            m_widths << heading.size();
        }
        m_row = 1;
    }

    void add(const SpreadsheetRow& cells) override
    {
        if (m_row == LXW_ROW_MAX)
            begin(QString(m_title), QStringList(m_headings));
        m_widths.resize(std::max(m_widths.size(), cells.size()));
        for (qsizetype i = 0; i < cells.size(); ++i) {
            if (!cells[i].text.isEmpty())
                check(write(static_cast<lxw_col_t>(i), cells[i]));
            m_widths[i] = std::max(m_widths[i], cells[i].text.size());
        }
        ++m_row;
    }

    void commit() override
    {
        fitColumns();
        check(workbook_close(std::exchange(m_book, nullptr)));
        QFile draft(QFile::decodeName(m_draft));
        if (!draft.open(QIODevice::ReadOnly))
            fail(draft.errorString());
        while (!draft.atEnd() && draft.error() == QFile::NoError)
            m_file.write(draft.read(1 << 20));
        if (draft.error() != QFile::NoError || !m_file.commit())
            fail(draft.error() == QFile::NoError ? m_file.errorString() : draft.errorString());
    }

private:
    lxw_error write(lxw_col_t column, const SpreadsheetCell& cell)
    {
        using enum SpreadsheetCell::Kind;
        if (cell.kind == Text) {
            // The library counts bytes against Excel's limit, and a string is never a formula.
            constexpr qsizetype longest = 8000;
            return worksheet_write_string(m_sheet, m_row, column,
                                          cell.text.left(longest).remove(QChar(0)).toUtf8().constData(),
                                          nullptr);
        }
        if (cell.kind == Time) {
            const QDateTime at =
                QDateTime::fromString(QString(cell.text).replace(' ', 'T') + 'Z', Qt::ISODate);
            lxw_datetime time{at.date().year(), at.date().month(),  at.date().day(),
                              at.time().hour(), at.time().minute(), double(at.time().second())};
            return worksheet_write_datetime(m_sheet, m_row, column, &time, format("yyyy-mm-dd hh:mm:ss"));
        }
        if (cell.kind == Percent)
            return worksheet_write_number(m_sheet, m_row, column, cell.text.chopped(1).toDouble() / 100,
                                          format("0.00%"));
        const qsizetype decimals = cell.text.section('.', 1).size();
        return worksheet_write_number(
            m_sheet, m_row, column, cell.text.toDouble(),
            format(decimals > 0 ? "#,##0." + QByteArray(decimals, '0') : QByteArray("#,##0")));
    }

    lxw_format* format(const QByteArray& pattern)
    {
        lxw_format*& known = m_formats[pattern];
        if (!known) {
            known = workbook_add_format(m_book);
            format_set_num_format(known, pattern.constData());
        }
        return known;
    }

    /// A number in a column that is too narrow shows as hashes.
    void fitColumns()
    {
        for (qsizetype i = 0; i < m_widths.size(); ++i)
            worksheet_set_column(m_sheet, static_cast<lxw_col_t>(i), static_cast<lxw_col_t>(i),
                                 double(std::min<qsizetype>(m_widths[i] + 4, 60)), nullptr);
    }

    void check(lxw_error error) const
    {
        if (error != LXW_NO_ERROR)
            fail(lxw_strerror(error));
    }

    [[noreturn]] void fail(const QString& cause) const
    {
        throw Error(billhook::Text::tr("Cannot write %1: %2").arg(m_file.fileName(), cause));
    }

    QSaveFile m_file;
    QTemporaryDir m_scratch;
    QByteArray m_folder;
    QByteArray m_draft;
    lxw_workbook* m_book = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    lxw_format* m_bold = nullptr;
    QHash<QByteArray, lxw_format*> m_formats;
    QHash<QString, int> m_names;
    QString m_title;
    QStringList m_headings;
    QList<qsizetype> m_widths;
    lxw_row_t m_row = 0;
};

} // namespace

std::unique_ptr<SheetFile> createXlsxFile(const QString& path)
{
    return std::make_unique<XlsxFile>(path);
}

} // namespace billhook
