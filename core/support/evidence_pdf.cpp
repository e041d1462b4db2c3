#include "finance/pdf_page.h"
#include "support/evidence.h"

namespace billhook {
namespace {

using finance::PdfPages;

/// Lays sections down the pages, wrapping each cell within its column.
class EvidenceWriter {
public:
    explicit EvidenceWriter(const Evidence& evidence) : m_pages(evidence.title), m_footer(evidence.title)
    {
        turnPage();
        m_pages.write({margin, m_top + 16}, evidence.title, {17, true});
        m_pages.write({margin, m_top + 34}, evidence.subtitle, muted);
        m_top += 40;
    }

    void add(const Evidence::Section& section)
    {
        // A title stays with its first rows.
        if (m_top + 6 * lineHeight > bottom)
            turnPage();
        m_pages.write({margin, m_top + 26}, section.title, {12, true});
        m_top += 33;
        addHeadings(section);
        for (const QStringList& row : section.rows)
            addRow(section, row);
    }

    QByteArray finish() { return m_pages.finish(); }

private:
    static constexpr double margin = 48;
    static constexpr double textWidth = PdfPages::width - 2 * margin;
    static constexpr double bottom = PdfPages::height - margin;
    static constexpr double lineHeight = 15;
    static constexpr double gap = 10;
    static constexpr qsizetype longestCell = 1000;
    static constexpr PdfPages::Style plain{10};
    static constexpr PdfPages::Style muted{10, false, 0x5b6475};

    void turnPage()
    {
        m_pages.newPage();
        m_pages.write({margin, bottom + 24}, m_footer + " · " + QString::number(++m_page),
                      {8, false, muted.color});
        m_top = margin;
    }

    void addHeadings(const Evidence::Section& section)
    {
        m_pages.fill({margin, m_top, textWidth, 0.6}, 0xc5cad3);
        double left = margin;
        for (qsizetype i = 0; i < section.headings.size(); ++i) {
            m_pages.write({left, m_top + 12}, section.headings[i], {9, true, muted.color});
            left += textWidth * section.shares[i] / 100;
        }
        m_top += section.headings.isEmpty() ? 2 : lineHeight + 1;
    }

    QStringList wrapped(const QString& text, double width) const
    {
        const QString whole = text.size() > longestCell ? text.left(longestCell) + u'…' : text;
        QStringList lines{QString()};
        for (const QChar letter : whole.simplified()) {
            QString& line = lines.last();
            line += letter;
            if (m_pages.widthOf(line, plain) <= width)
                continue;
            const qsizetype space = line.lastIndexOf(' ');
            const qsizetype kept = space > 0 ? space + 1 : line.size() - 1;
            const QString rest = line.mid(kept);
            line.truncate(kept);
            lines << rest;
        }
        return lines;
    }

    void addRow(const Evidence::Section& section, const QStringList& row)
    {
        QList<QStringList> cells;
        qsizetype lines = 0;
        for (qsizetype i = 0; i < row.size(); ++i) {
            cells << wrapped(row[i], textWidth * section.shares[i] / 100 - gap);
            lines = std::max(lines, cells.last().size());
        }
        for (qsizetype line = 0; line < lines; ++line) {
            if (m_top + lineHeight > bottom) {
                turnPage();
                addHeadings(section);
            }
            double left = margin;
            for (qsizetype i = 0; i < cells.size(); ++i) {
                const bool isLabel = i == 0 && section.headings.isEmpty();
                m_pages.write({left, m_top + 12}, cells[i].value(line), isLabel ? muted : plain);
                left += textWidth * section.shares[i] / 100;
            }
            m_top += lineHeight;
        }
    }

    PdfPages m_pages;
    QString m_footer;
    double m_top = 0;
    int m_page = 0;
};

} // namespace

QByteArray evidencePdf(const Evidence& evidence)
{
    EvidenceWriter writer(evidence);
    for (const Evidence::Section& section : evidence.sections)
        writer.add(section);
    return writer.finish();
}

} // namespace billhook
