#include "finance/pdf_page.h"
#include "finance/report_file.h"

#include <numeric>

namespace billhook::finance {
namespace {

using Style = PdfPages::Style;

constexpr double pageMargin = 40;
constexpr double textWidth = PdfPages::width - 2 * pageMargin;
constexpr double lineHeight = 15;
constexpr double cellGap = 18;
constexpr Style bodyStyle{8.5};
constexpr Style mutedStyle{8.5, false, 0x5d687b};
constexpr Style headingStyle{11.5, true};
// A document is held in memory, and nobody reads more than this on paper.
constexpr qsizetype mostPdfRows = 2000;

class ReportLayout {
public:
    explicit ReportLayout(const Report& report) : m_report(report), m_pdf(report.title)
    {
        turnPage();
        m_pdf.write({pageMargin, m_y += 18}, report.title, {20, true});
        m_y += 4;
        paragraph(report.scopeText, mutedStyle);
        m_y += 6;
        for (const QString& note : report.notes)
            paragraph(note, bodyStyle);
    }

    /// As bars, of the first series.
    void add(const Chart& chart)
    {
        constexpr double chartHeight = 110;
        const QList<Figure>& figures = chart.series.first().figures;
        const qint64 most = amountIn(std::ranges::max(figures, {}, amountIn));
        if (most <= 0 || figures.size() > 13)
            return;
        heading(chart.title + ": " + chart.series.first().name + ", " + chart.currency.toUpper(),
                chartHeight + 2 * lineHeight);
        const double slot = textWidth / double(std::max<qsizetype>(figures.size(), 6));
        const double base = m_y += chartHeight + lineHeight;
        for (qsizetype i = 0; i < figures.size(); ++i) {
            const double middle = pageMargin + (double(i) + 0.5) * slot;
            const double bar = chartHeight * double(std::max<qint64>(amountIn(figures[i]), 0)) / double(most);
            const auto centre = [&](const QString& text, double y) {
                constexpr Style small{7, false, 0x5d687b};
                const QString shown = fitted(text, small, slot);
                m_pdf.write({middle - m_pdf.widthOf(shown, small) / 2, y}, shown, small);
            };
            m_pdf.fill({middle - 0.3 * slot, base - bar, 0.6 * slot, bar}, 0x2f62e6);
            centre(figures[i].text(m_report.scope.zone), base - bar - 4);
            centre(chart.labels[i], base + 11);
        }
        m_y += lineHeight;
    }

    void add(const Table& table)
    {
        const QList<QList<Figure>> rows = table.rows.mid(0, mostPdfRows);
        QList<QStringList> texts(1);
        for (const Field& field : table.fields)
            texts.first() << field.title;
        for (const QList<Figure>& row : rows) {
            texts.append(QStringList());
            for (const Figure& figure : row)
                texts.last() << figure.text(m_report.scope.zone).left(200).simplified();
        }
        const QList<Column> columns = columnsFor(table, texts);

        heading(table.title, double(std::min<qsizetype>(texts.size(), 6)) * lineHeight);
        for (qsizetype i = 0; i < texts.size(); ++i) {
            if (makeRoom(lineHeight))
                line(columns, texts.first(), mutedStyle);
            line(columns, texts[i], i == 0 ? mutedStyle : bodyStyle);
        }
        if (rows.isEmpty())
            paragraph(Text::tr("There are none."), mutedStyle);
        if (rows.size() < table.rows.size())
            paragraph(Text::tr("And %1 more, which CSV and XLSX have.").arg(table.rows.size() - rows.size()),
                      mutedStyle);
    }

    QByteArray finish() { return m_pdf.finish(); }

private:
    struct Column {
        double width = 0;
        bool isNumber = false;
    };

    /// Only text is ever cut short.
    QList<Column> columnsFor(const Table& table, const QList<QStringList>& texts) const
    {
        QList<Column> columns(texts.first().size());
        for (qsizetype i = 0; i < columns.size(); ++i) {
            for (const QStringList& row : texts)
                columns[i].width = std::max(columns[i].width, m_pdf.widthOf(row[i], bodyStyle) + cellGap);
            columns[i].isNumber = table.isNumberColumn(i);
        }
        const auto total = [&] {
            return std::accumulate(columns.begin(), columns.end(), 0.0,
                                   [](double sum, const Column& c) { return sum + c.width; });
        };
        for (int cut = 0; cut < 1000 && total() > textWidth; ++cut)
            std::ranges::max_element(columns, {}, [](const Column& c) {
                return c.isNumber ? 0 : c.width;
            })->width -= 4;
        return columns;
    }

    void line(const QList<Column>& columns, const QStringList& cells, const Style& style)
    {
        m_y += lineHeight;
        double x = pageMargin;
        for (qsizetype i = 0; i < columns.size(); ++i) {
            const double room = columns[i].width - cellGap;
            const QString text = columns[i].isNumber ? cells[i] : fitted(cells[i], style, room + 0.01);
            m_pdf.write({columns[i].isNumber ? x + room - m_pdf.widthOf(text, style) : x, m_y - 4.5}, text,
                        style);
            x += columns[i].width;
        }
        m_pdf.fill({pageMargin, m_y, x - pageMargin - cellGap, 0.4}, 0xcfd5df);
    }

    QString fitted(QString text, const Style& style, double room) const
    {
        while (text.size() > 1 && m_pdf.widthOf(text, style) > room)
            text = text.chopped(2) + u'…';
        return text;
    }

    void heading(const QString& text, double followedBy)
    {
        makeRoom(32 + followedBy);
        m_pdf.write({pageMargin, m_y += 28}, text, headingStyle);
        m_y += 4;
    }

    void paragraph(const QString& text, const Style& style)
    {
        for (QStringList words = text.split(' '); !words.isEmpty();) {
            QString row = words.takeFirst();
            while (!words.isEmpty() && m_pdf.widthOf(row + ' ' + words.first(), style) <= textWidth)
                row += ' ' + words.takeFirst();
            makeRoom(lineHeight);
            m_pdf.write({pageMargin, m_y += 13}, row, style);
        }
    }

    /// Returns whether that took a new page.
    bool makeRoom(double needed)
    {
        const bool isFull = m_y + needed > PdfPages::height - pageMargin;
        if (isFull)
            turnPage();
        return isFull;
    }

    void turnPage()
    {
        m_pdf.newPage();
        m_pdf.write(
            {pageMargin, PdfPages::height - 22},
            QStringList{"Billhook", m_report.title, m_report.scopeText, QString::number(++m_pages)}.join(
                "  ·  "),
            {7, false, 0x5d687b});
        m_y = pageMargin;
    }

    const Report& m_report;
    PdfPages m_pdf;
    double m_y = 0;
    int m_pages = 0;
};

} // namespace

QByteArray pdfOf(const Report& report, const Progress& progress)
{
    ReportLayout pages(report);
    for (const Chart& chart : report.charts)
        pages.add(chart);
    for (qsizetype i = 0; i < report.tables.size(); ++i) {
        if (!progress(i, report.tables.size()))
            return {};
        if (report.tables[i].isWorthShowing())
            pages.add(report.tables[i]);
    }
    return pages.finish();
}

} // namespace billhook::finance
