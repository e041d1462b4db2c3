#pragma once

#include <QRectF>
#include <QString>

#include <hpdf.h>

namespace billhook::finance {

/// Landscape A4 pages, measured in points from the top left. It is not Qt's PDF writer, since the command
/// line links no GUI library.
class PdfPages {
public:
    static constexpr double width = 842;
    static constexpr double height = 595;

    struct Style {
        double size = 9;
        bool isBold = false;
        quint32 color = 0x1b2130;
    };

    explicit PdfPages(const QString& title);
    ~PdfPages();
    Q_DISABLE_COPY_MOVE(PdfPages)

    void newPage();
    double widthOf(const QString& text, const Style& style) const;
    /// `baseline` is where the text begins.
    void write(QPointF baseline, const QString& text, const Style& style);
    void fill(const QRectF& area, quint32 color);
    /// Throws an Error if any earlier call failed.
    QByteArray finish();

private:
    QByteArray encoded(QString text) const;

    HPDF_Doc m_document;
    HPDF_Page m_page = nullptr;
    HPDF_Font m_regular = nullptr;
    HPDF_Font m_bold = nullptr;
    bool m_isUnicode = false;
};

} // namespace billhook::finance
