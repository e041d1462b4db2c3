#include "finance/pdf_page.h"

#include "base/error.h"

#include <QDirIterator>

#include <algorithm>

namespace billhook::finance {
namespace {

constexpr char16_t lastCombiningAccent = 0x36F;

QByteArray fontFile(const QString& name)
{
    QDirIterator fonts("/usr/share/fonts", {name}, QDir::Files, QDirIterator::Subdirectories);
    return fonts.hasNext() ? QFile::encodeName(fonts.next()) : QByteArray();
}

HPDF_REAL real(double value)
{
    return static_cast<HPDF_REAL>(value);
}

void setColor(HPDF_Page page, quint32 color)
{
    const auto part = [&](int shift) { return real(((color >> shift) & 0xff) / 255.0); };
    HPDF_Page_SetRGBFill(page, part(16), part(8), part(0));
}

} // namespace

PdfPages::PdfPages(const QString& title) : m_document(HPDF_New(nullptr, nullptr))
{
    if (!m_document)
        throw std::bad_alloc();
    HPDF_SetCompressionMode(m_document, HPDF_COMP_ALL);
    HPDF_SetInfoAttr(m_document, HPDF_INFO_TITLE,
                     title.normalized(QString::NormalizationForm_D)
                         .removeIf([](QChar c) { return c.isMark(); })
                         .toLatin1()
                         .constData());

    // Without that font, only Western letters can be shown.
    const QByteArray regular = fontFile("DejaVuSans.ttf");
    const QByteArray bold = fontFile("DejaVuSans-Bold.ttf");
    m_isUnicode = !regular.isEmpty() && !bold.isEmpty() && HPDF_UseUTFEncodings(m_document) == HPDF_OK;
    const auto load = [this](const QByteArray& file, const char* fallback) {
        return m_isUnicode ? HPDF_GetFont(
                   m_document, HPDF_LoadTTFontFromFile(m_document, file.constData(), HPDF_TRUE), "UTF-8")
                           : HPDF_GetFont(m_document, fallback, "WinAnsiEncoding");
    };
    m_regular = load(regular, "Helvetica");
    m_bold = load(bold, "Helvetica-Bold");

    // libharu 2.3 embeds the parts of a letter, but not their parts, so ố would print as o. It also embeds
    // whatever it has measured.
    for (char16_t part = u' '; m_isUnicode && part <= lastCombiningAccent; ++part) {
        HPDF_Font_GetUnicodeWidth(m_regular, part);
        HPDF_Font_GetUnicodeWidth(m_bold, part);
    }
}

PdfPages::~PdfPages()
{
    HPDF_Free(m_document);
}

void PdfPages::newPage()
{
    m_page = HPDF_AddPage(m_document);
    HPDF_Page_SetWidth(m_page, real(width));
    HPDF_Page_SetHeight(m_page, real(height));
}

QByteArray PdfPages::encoded(QString text) const
{
    // The library knows only letters of up to 16 bits.
    std::ranges::replace_if(
        text, [](QChar c) { return c.isSurrogate() || c < u' '; }, u'?');
    return m_isUnicode ? text.toUtf8() : text.replace(u'–', u'-').toLatin1();
}

double PdfPages::widthOf(const QString& text, const Style& style) const
{
    double units = 0;
    for (const QChar c : text)
        units += HPDF_Font_GetUnicodeWidth(style.isBold ? m_bold : m_regular,
                                           c.isSurrogate() ? u'?' : c.unicode());
    return units * style.size / 1000;
}

void PdfPages::write(QPointF baseline, const QString& text, const Style& style)
{
    setColor(m_page, style.color);
    HPDF_Page_BeginText(m_page);
    HPDF_Page_SetFontAndSize(m_page, style.isBold ? m_bold : m_regular, real(style.size));
    HPDF_Page_TextOut(m_page, real(baseline.x()), real(height - baseline.y()), encoded(text).constData());
    HPDF_Page_EndText(m_page);
}

void PdfPages::fill(const QRectF& area, quint32 color)
{
    setColor(m_page, color);
    HPDF_Page_Rectangle(m_page, real(area.left()), real(height - area.bottom()), real(area.width()),
                        real(area.height()));
    HPDF_Page_Fill(m_page);
}

QByteArray PdfPages::finish()
{
    if (HPDF_GetError(m_document) != HPDF_OK || HPDF_SaveToStream(m_document) != HPDF_OK)
        throw Error(
            Text::tr("The PDF could not be made (libharu error %1).").arg(HPDF_GetError(m_document), 0, 16));
    HPDF_UINT32 size = HPDF_GetStreamSize(m_document);
    QByteArray bytes(size, Qt::Uninitialized);
    HPDF_ResetStream(m_document);
    HPDF_ReadFromStream(m_document, reinterpret_cast<HPDF_BYTE*>(bytes.data()), &size);
    return bytes.first(size);
}

} // namespace billhook::finance
