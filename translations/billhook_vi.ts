<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
<context>
    <name>QAbstractFileIconProvider</name>
    <message>
        <source>Drive</source>
        <translation>Ổ đĩa</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Tệp</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Thư mục</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Không rõ</translation>
    </message>
</context>
<context>
    <name>QAbstractSpinBox</name>
    <message>
        <source>&amp;Select All</source>
        <translation>Chọn &amp;tất cả</translation>
    </message>
    <message>
        <source>&amp;Step up</source>
        <translation>Tă&amp;ng</translation>
    </message>
    <message>
        <source>Step &amp;down</source>
        <translation>&amp;Giảm</translation>
    </message>
</context>
<context>
    <name>QCommandLineParser</name>
    <message>
        <source>Arguments:</source>
        <translation>Đối số:</translation>
    </message>
    <message>
        <source>Displays help including Qt specific options.</source>
        <translation>Hiện trợ giúp, gồm cả các tùy chọn riêng của Qt.</translation>
    </message>
    <message>
        <source>Displays help on commandline options.</source>
        <translation>Hiện trợ giúp về các tùy chọn dòng lệnh.</translation>
    </message>
    <message>
        <source>Displays version information.</source>
        <translation>Hiện thông tin phiên bản.</translation>
    </message>
    <message>
        <source>Missing value after &apos;%1&apos;.</source>
        <translation>Thiếu giá trị sau &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Tùy chọn:</translation>
    </message>
    <message>
        <source>Unexpected value after &apos;%1&apos;.</source>
        <translation>Thừa giá trị sau &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Unknown option &apos;%1&apos;.</source>
        <translation>Không nhận ra tùy chọn &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Unknown options: %1.</source>
        <translation>Không nhận ra các tùy chọn: %1.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Cách dùng: %1</translation>
    </message>
    <message>
        <source>[options]</source>
        <translation>[tùy chọn]</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
        <translation>%1
Không tìm thấy thư mục.
Hãy kiểm tra lại tên thư mục.</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
Không tìm thấy tệp.
Hãy kiểm tra lại tên tệp.</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 đã tồn tại.
Bạn có muốn thay thế không?</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>&amp;Chọn</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Xóa</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>&amp;Thư mục mới</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Mở</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>Đổ&amp;i tên</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Lưu</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is write protected.
Do you want to delete it anyway?</source>
        <translation>&apos;%1&apos; được bảo vệ chống ghi.
Bạn vẫn muốn xóa chứ?</translation>
    </message>
    <message>
        <source>All Files (*)</source>
        <translation>Mọi tệp (*)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Mọi tệp (*)</translation>
    </message>
    <message>
        <source>Are you sure you want to delete &apos;%1&apos;?</source>
        <translation>Bạn có chắc muốn xóa &apos;%1&apos; không?</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Quay lại</translation>
    </message>
    <message>
        <source>Change to detail view mode</source>
        <translation>Chuyển sang dạng chi tiết</translation>
    </message>
    <message>
        <source>Change to list view mode</source>
        <translation>Chuyển sang dạng danh sách</translation>
    </message>
    <message>
        <source>Could not delete directory.</source>
        <translation>Không xóa được thư mục.</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>Tạo thư mục mới</translation>
    </message>
    <message>
        <source>Create a New Folder</source>
        <translation>Tạo một thư mục mới</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Xóa</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>Dạng chi tiết</translation>
    </message>
    <message>
        <source>Directories</source>
        <translation>Thư mục</translation>
    </message>
    <message>
        <source>Directory:</source>
        <translation>Thư mục:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>Tê&amp;n tệp:</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Tệp</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Loại tệp:</translation>
    </message>
    <message>
        <source>Find Directory</source>
        <translation>Tìm thư mục</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Tiến tới</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Quay lại</translation>
    </message>
    <message>
        <source>Go forward</source>
        <translation>Tiến tới</translation>
    </message>
    <message>
        <source>Go to the parent directory</source>
        <translation>Lên thư mục cha</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>Dạng danh sách</translation>
    </message>
    <message>
        <source>List of places and bookmarks</source>
        <translation>Danh sách vị trí và dấu trang</translation>
    </message>
    <message>
        <source>Look in:</source>
        <translation>Tìm trong:</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Thư mục mới</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Mở</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>Thư mục cha</translation>
    </message>
    <message>
        <source>Recent Places</source>
        <translation>Vị trí gần đây</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Gỡ bỏ</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Lưu thành</translation>
    </message>
    <message>
        <source>Show </source>
        <translation>Hiện </translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>&amp;Hiện tệp ẩn</translation>
    </message>
    <message>
        <source>Sidebar</source>
        <translation>Thanh bên</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Computer</source>
        <translation>Máy tính</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>Ngày sửa đổi</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Tên</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Kích thước</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Loại</translation>
    </message>
</context>
<context>
    <name>QGnomeTheme</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Hủy</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Đó&amp;ng</translation>
    </message>
    <message>
        <source>&amp;OK</source>
        <translation>&amp;OK</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Lưu</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Sao chép</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Dán</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Làm lại</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Hoàn tác</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Cắt</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Xóa</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Chọn tất cả</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Không</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Có</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Hủy</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Đóng</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Mở</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lưu</translation>
    </message>
</context>
<context>
    <name>QScrollBar</name>
    <message>
        <source>Bottom</source>
        <translation>Dưới cùng</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>Mép trái</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Xuống một trang</translation>
    </message>
    <message>
        <source>Page left</source>
        <translation>Sang trái một trang</translation>
    </message>
    <message>
        <source>Page right</source>
        <translation>Sang phải một trang</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Lên một trang</translation>
    </message>
    <message>
        <source>Right edge</source>
        <translation>Mép phải</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Cuộn xuống</translation>
    </message>
    <message>
        <source>Scroll here</source>
        <translation>Cuộn đến đây</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Cuộn sang trái</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Cuộn sang phải</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Cuộn lên</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Trên cùng</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Sao chép</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Dán</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Làm lại</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Hoàn tác</translation>
    </message>
    <message>
        <source>Copy &amp;Link Location</source>
        <translation>Sao chép địa chỉ liên &amp;kết</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Cắt</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Xóa</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Chọn tất cả</translation>
    </message>
</context>
<context>
    <name>Scenario</name>
    <message>
        <source>Sign-up</source>
        <translation>Đăng ký</translation>
    </message>
    <message>
        <source>A new user pays at Checkout.</source>
        <translation>Người dùng mới thanh toán ở Checkout.</translation>
    </message>
    <message>
        <source>Founder sign-up</source>
        <translation>Đăng ký giá sáng lập</translation>
    </message>
    <message>
        <source>A new user pays the founder price, which gives the same tier.</source>
        <translation>Người dùng mới trả giá sáng lập, và nhận cùng hạng.</translation>
    </message>
    <message>
        <source>Trial to paid</source>
        <translation>Dùng thử rồi trả phí</translation>
    </message>
    <message>
        <source>A trial with a card ends, and the first payment works.</source>
        <translation>Đợt dùng thử có thẻ kết thúc, và lần thanh toán đầu thành công.</translation>
    </message>
    <message>
        <source>Trial to pause</source>
        <translation>Dùng thử rồi tạm dừng</translation>
    </message>
    <message>
        <source>A trial with no card ends, and the subscription is paused.</source>
        <translation>Đợt dùng thử không có thẻ kết thúc, và gói đăng ký bị tạm dừng.</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Nâng hạng</translation>
    </message>
    <message>
        <source>A user moves to a higher tier at once, and pays the difference.</source>
        <translation>Người dùng lên hạng cao hơn ngay, và trả phần chênh lệch.</translation>
    </message>
    <message>
        <source>Downgrade at period end</source>
        <translation>Hạ hạng vào cuối kỳ</translation>
    </message>
    <message>
        <source>A user moves to a lower tier, and keeps the higher one for the time that is paid.</source>
        <translation>Người dùng xuống hạng thấp hơn, và giữ hạng cao trong thời gian đã trả.</translation>
    </message>
    <message>
        <source>Cancel and undo</source>
        <translation>Hủy rồi bỏ lệnh hủy</translation>
    </message>
    <message>
        <source>A user cancels at the end of the period, thinks again, and is renewed.</source>
        <translation>Người dùng hẹn hủy vào cuối kỳ, rồi đổi ý và được gia hạn.</translation>
    </message>
    <message>
        <source>Failed renewal, then recovery</source>
        <translation>Gia hạn thất bại, rồi thu được</translation>
    </message>
    <message>
        <source>The card fails at renewal, and a new one pays a day later.</source>
        <translation>Thẻ bị lỗi khi gia hạn, và thẻ mới thanh toán một ngày sau.</translation>
    </message>
    <message>
        <source>Failed renewal to cancellation</source>
        <translation>Gia hạn thất bại, rồi bị hủy</translation>
    </message>
    <message>
        <source>The card fails at renewal and at every retry, so the subscription ends.</source>
        <translation>Thẻ bị lỗi khi gia hạn và ở mọi lần thử lại, nên gói đăng ký kết thúc.</translation>
    </message>
    <message>
        <source>Resubscribe before the old subscription ends</source>
        <translation>Đăng ký lại trước khi gói cũ kết thúc</translation>
    </message>
    <message>
        <source>A user cancels and subscribes anew. The end of the old subscription must not end their access.</source>
        <translation>Người dùng hủy rồi đăng ký mới. Gói đăng ký cũ kết thúc không được làm họ mất quyền dùng.</translation>
    </message>
    <message>
        <source>Unknown price</source>
        <translation>Giá lạ</translation>
    </message>
    <message>
        <source>Someone moves the user to a price that the app has never heard of. The tier must stay.</source>
        <translation>Ai đó chuyển người dùng sang một giá mà ứng dụng chưa từng biết. Hạng phải giữ nguyên.</translation>
    </message>
    <message>
        <source>Delayed bank payment</source>
        <translation>Thanh toán ngân hàng bị chậm</translation>
    </message>
    <message>
        <source>Checkout completes unpaid, and the money comes three days later.</source>
        <translation>Checkout hoàn tất khi chưa trả, và tiền về sau ba ngày.</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Hoàn tiền</translation>
    </message>
    <message>
        <source>A refund alone ends nothing. The cancellation that follows does.</source>
        <translation>Chỉ hoàn tiền thì không chấm dứt gì. Lệnh hủy sau đó mới chấm dứt.</translation>
    </message>
    <message>
        <source>Deleted customer</source>
        <translation>Khách hàng bị xóa</translation>
    </message>
    <message>
        <source>Someone deletes the customer, which ends the subscription.</source>
        <translation>Ai đó xóa khách hàng, khiến gói đăng ký kết thúc.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Add --help to see how it is used.</source>
        <translation>Thêm --help để xem cách dùng.</translation>
    </message>
    <message>
        <source>The workspace; else BILLHOOK_WORKSPACE, else your data folder</source>
        <translation>Không gian làm việc; mặc định là BILLHOOK_WORKSPACE, rồi đến thư mục dữ liệu của bạn</translation>
    </message>
    <message>
        <source>Refuse anything that would change the workspace</source>
        <translation>Từ chối mọi việc làm thay đổi không gian làm việc</translation>
    </message>
    <message>
        <source>Print one JSON value; works with every command</source>
        <translation>In một giá trị JSON; dùng được với mọi lệnh</translation>
    </message>
    <message>
        <source>Mirrors a Stripe account, and works out each user&apos;s access.</source>
        <translation>Đồng bộ tài khoản Stripe và tính quyền dùng của từng người dùng.</translation>
    </message>
    <message>
        <source>Give either --app and --user, or --customer.</source>
        <translation>Hãy dùng --app và --user, hoặc --customer.</translation>
    </message>
    <message>
        <source>App</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Người dùng</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Khách hàng</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Hạng</translation>
    </message>
    <message>
        <source>%1, founder</source>
        <translation>%1, sáng lập</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Tình trạng</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Tính năng</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Vì sao</translation>
    </message>
    <message>
        <source>Say what a user may use, and why</source>
        <translation>Cho biết người dùng được dùng gì, và vì sao</translation>
    </message>
    <message>
        <source>The app</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>The app&apos;s own id for the user</source>
        <translation>ID của người dùng trong ứng dụng</translation>
    </message>
    <message>
        <source>A Stripe customer, instead of a user</source>
        <translation>Khách hàng Stripe, thay cho người dùng</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Trạng thái</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Đã tắt</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Các hạng</translation>
    </message>
    <message>
        <source>Grace</source>
        <translation>Ân hạn</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n ngày</numerusform>
        </translation>
    </message>
    <message>
        <source>While Stripe retries</source>
        <translation>Khi Stripe còn thử lại</translation>
    </message>
    <message>
        <source>Founder codes</source>
        <translation>Mã sáng lập</translation>
    </message>
    <message>
        <source>Valid through</source>
        <translation>Hiệu lực đến hết</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Gói lẻ</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Gói cước</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Giá</translation>
    </message>
    <message>
        <source>Founder price</source>
        <translation>Giá sáng lập</translation>
    </message>
    <message>
        <source>No longer sold</source>
        <translation>Ngừng bán</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>Số suất</translation>
    </message>
    <message>
        <source>Store the apps, tiers and plans in a file</source>
        <translation>Lưu các ứng dụng, hạng và gói cước có trong một tệp</translation>
    </message>
    <message>
        <source>An apps file, or - for standard input</source>
        <translation>Tệp ứng dụng, hoặc - cho đầu vào chuẩn</translation>
    </message>
    <message>
        <source>Also remove the apps that the file does not mention</source>
        <translation>Xóa cả các ứng dụng không có trong tệp</translation>
    </message>
    <message>
        <source>Print the apps; with --json, as an apps file</source>
        <translation>In các ứng dụng; với --json, in dạng tệp ứng dụng</translation>
    </message>
    <message>
        <source>Backed up to %1. Restoring it needs the workspace&apos;s key.</source>
        <translation>Đã sao lưu vào %1. Cần khóa của không gian làm việc để khôi phục.</translation>
    </message>
    <message>
        <source>Backed up to %1.</source>
        <translation>Đã sao lưu vào %1.</translation>
    </message>
    <message>
        <source>The backup is encrypted, and its key is not on this computer. Add --key-stdin and give the recovery key, or set the variable %1.</source>
        <translation>Bản sao lưu được mã hóa, và khóa không có trên máy này. Hãy thêm --key-stdin và nhập khóa khôi phục, hoặc đặt biến %1.</translation>
    </message>
    <message>
        <source>Restored into %1. Run `sync` to read what has happened since.</source>
        <translation>Đã khôi phục vào %1. Chạy `sync` để đọc những gì xảy ra sau đó.</translation>
    </message>
    <message>
        <source>The database that was there is kept as %1.</source>
        <translation>Cơ sở dữ liệu cũ ở đó được giữ lại thành %1.</translation>
    </message>
    <message>
        <source>Purged again: %1.</source>
        <translation>Đã xóa sạch lại: %1.</translation>
    </message>
    <message>
        <source>If anyone was purged after this backup was made, purge them again.</source>
        <translation>Nếu có ai được xóa sạch sau khi tạo bản sao lưu này, hãy xóa sạch họ lần nữa.</translation>
    </message>
    <message>
        <source>Copy the whole database to a new file, even while it is in use</source>
        <translation>Chép toàn bộ cơ sở dữ liệu ra tệp mới, kể cả khi đang dùng</translation>
    </message>
    <message>
        <source>Where to write it</source>
        <translation>Nơi ghi tệp</translation>
    </message>
    <message>
        <source>Put a backup in the database&apos;s place, or into an empty folder</source>
        <translation>Thay cơ sở dữ liệu bằng bản sao lưu, hoặc khôi phục vào thư mục trống</translation>
    </message>
    <message>
        <source>The backup</source>
        <translation>Bản sao lưu</translation>
    </message>
    <message>
        <source>Read the recovery key from standard input, for the keychain</source>
        <translation>Đọc khóa khôi phục từ đầu vào chuẩn, để lưu vào kho khóa</translation>
    </message>
    <message>
        <source>--status-path goes with --status-url.</source>
        <translation>--status-path phải đi cùng --status-url.</translation>
    </message>
    <message>
        <source>--json and --junit - would both print. Give --junit a file.</source>
        <translation>--json và --junit - sẽ cùng in ra. Hãy chỉ định tệp cho --junit.</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>đạt</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>LỖI</translation>
    </message>
    <message>
        <source>skip</source>
        <translation>bỏ</translation>
    </message>
    <message>
        <source>%1. The sandbox was at %2.</source>
        <translation>%1. Sandbox ở địa chỉ %2.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Đang kiểm tra</translation>
    </message>
    <message>
        <source>The handler&apos;s address, or an endpoint&apos;s number</source>
        <translation>Địa chỉ của handler, hoặc số của endpoint</translation>
    </message>
    <message>
        <source>Answers with JSON for {user}, {customer} or {email}; default the app&apos;s linked users table</source>
        <translation>Trả về JSON cho {user}, {customer} hoặc {email}; mặc định là bảng người dùng đã liên kết của ứng dụng</translation>
    </message>
    <message>
        <source>To the tier in that JSON; default tier</source>
        <translation>Đường dẫn tới hạng trong JSON đó; mặc định tier</translation>
    </message>
    <message>
        <source>Gets a POST for each new user, if the app only updates those it knows</source>
        <translation>Nhận một POST cho mỗi người dùng mới, nếu ứng dụng chỉ cập nhật người đã biết</translation>
    </message>
    <message>
        <source>For users&apos; ids, with {uuid} or {number}; default {uuid}</source>
        <translation>Mẫu ID người dùng, có {uuid} hoặc {number}; mặc định {uuid}</translation>
    </message>
    <message>
        <source>A scenario, signature or unknown-event</source>
        <translation>Một kịch bản, signature hoặc unknown-event</translation>
    </message>
    <message>
        <source>How long a wrong tier may take to come right; default 1000</source>
        <translation>Thời gian chờ hạng sai trở thành đúng; mặc định 1000</translation>
    </message>
    <message>
        <source>Also write JUnit XML; - prints it instead</source>
        <translation>Ghi thêm JUnit XML; dùng - để in ra</translation>
    </message>
    <message>
        <source>Play the scenarios at your webhook handler, and check the tiers; exits with 3 on a failure</source>
        <translation>Chạy các kịch bản với handler webhook của bạn và kiểm tra hạng; thoát với mã 3 nếu thất bại</translation>
    </message>
    <message>
        <source>Read the database&apos;s password from standard input, for the keychain</source>
        <translation>Đọc mật khẩu cơ sở dữ liệu từ đầu vào chuẩn, để lưu vào kho khóa</translation>
    </message>
    <message>
        <source>Map a column by hand, or to - for none</source>
        <translation>Gán cột thủ công, hoặc gán - nếu không có</translation>
    </message>
    <message>
        <source>Only these types, such as invoice.paid,customer.subscription.*</source>
        <translation>Chỉ các loại này, như invoice.paid,customer.subscription.*</translation>
    </message>
    <message>
        <source>For live events alone, which needs a secret of the endpoint&apos;s own</source>
        <translation>Chỉ cho sự kiện thật, cần khóa ký riêng của endpoint</translation>
    </message>
    <message>
        <source>Judge by this clock, such as 2026-03-01T00:00:00Z; default now</source>
        <translation>Xét theo thời điểm này, như 2026-03-01T00:00:00Z; mặc định là hiện tại</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kiểm tra</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Kết quả</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Chi tiết</translation>
    </message>
    <message>
        <source>Check the workspace, its secrets and its account; exits with 3 if a check fails</source>
        <translation>Kiểm tra không gian làm việc, các khóa bí mật và tài khoản; thoát với mã 3 nếu có mục thất bại</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Đang xuất</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>Đã xuất %Ln dòng ra %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save all the rows of a table</source>
        <translation>Lưu mọi dòng của một bảng</translation>
    </message>
    <message>
        <source>Ending in .csv or .xlsx</source>
        <translation>Có đuôi .csv hoặc .xlsx</translation>
    </message>
    <message>
        <source>--reason is empty.</source>
        <translation>--reason bị trống.</translation>
    </message>
    <message>
        <source>Asking Stripe</source>
        <translation>Đang hỏi Stripe</translation>
    </message>
    <message>
        <source>this is live mode. To go ahead, add --confirm &quot;%1&quot;.</source>
        <translation>đây là chế độ thật. Để tiếp tục, hãy thêm --confirm &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Nothing was done. To do exactly this, add --yes --expect %1</source>
        <translation>Chưa thực hiện gì. Để làm đúng như trên, hãy thêm --yes --expect %1</translation>
    </message>
    <message>
        <source>Why, for the audit log</source>
        <translation>Lý do, cho nhật ký thao tác</translation>
    </message>
    <message>
        <source>Do it, instead of only showing the preview</source>
        <translation>Thực hiện, thay vì chỉ xem trước</translation>
    </message>
    <message>
        <source>Only if all is still as in that preview</source>
        <translation>Chỉ khi mọi thứ vẫn như bản xem trước đó</translation>
    </message>
    <message>
        <source>A customer</source>
        <translation>Một khách hàng</translation>
    </message>
    <message>
        <source>A customer, or with --app a user</source>
        <translation>Một khách hàng, hoặc người dùng nếu có --app</translation>
    </message>
    <message>
        <source>A subscription, or a customer that has only one</source>
        <translation>Một gói đăng ký, hoặc khách hàng chỉ có một gói</translation>
    </message>
    <message>
        <source>An invoice</source>
        <translation>Một hóa đơn</translation>
    </message>
    <message>
        <source>What it is about</source>
        <translation>Đối tượng liên quan</translation>
    </message>
    <message>
        <source>In live mode, the words that the preview asks for</source>
        <translation>Ở chế độ thật, cụm từ mà bản xem trước yêu cầu</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Nội dung</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Trước</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Sau</translation>
    </message>
    <message>
        <source>Preview a fix, and with --yes do it</source>
        <translation>Xem trước một cách xử lý, và thực hiện nếu có --yes</translation>
    </message>
    <message>
        <source>Remove a person&apos;s details from everywhere, and keep the amounts</source>
        <translation>Xóa thông tin của một người ở mọi nơi, giữ lại các số tiền</translation>
    </message>
    <message>
        <source>The customer&apos;s id</source>
        <translation>ID của khách hàng</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Địa chỉ</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Sự kiện</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Đã gửi thành công</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Đang chờ</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Ghi chú</translation>
    </message>
    <message>
        <source>There are no endpoints. Add one with `billhook-cli forward add`.</source>
        <translation>Chưa có endpoint. Hãy thêm bằng `billhook-cli forward add`.</translation>
    </message>
    <message>
        <source>Standard input held no secret.</source>
        <translation>Đầu vào chuẩn không có khóa ký.</translation>
    </message>
    <message numerus="yes">
        <source>It is removed, with %Ln waiting event(s).</source>
        <translation>
            <numerusform>Đã xóa, cùng %Ln sự kiện đang chờ.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its number or its address</source>
        <translation>Số hoặc địa chỉ của endpoint</translation>
    </message>
    <message>
        <source>Have every server and console pass webhooks on to your own handlers</source>
        <translation>Để mọi máy chủ và bảng điều khiển chuyển tiếp webhook tới handler của bạn</translation>
    </message>
    <message>
        <source>Add an endpoint, or change the one with that address</source>
        <translation>Thêm endpoint, hoặc sửa endpoint có địa chỉ đó</translation>
    </message>
    <message>
        <source>Such as localhost:3000/api/stripe/webhook</source>
        <translation>Như localhost:3000/api/stripe/webhook</translation>
    </message>
    <message>
        <source>Read a signing secret of its own from standard input, into the keychain</source>
        <translation>Đọc khóa ký riêng từ đầu vào chuẩn, vào kho khóa</translation>
    </message>
    <message>
        <source>Print the endpoints, and what waits for them</source>
        <translation>In các endpoint và những gì đang chờ</translation>
    </message>
    <message>
        <source>End the waits of an endpoint&apos;s events</source>
        <translation>Gửi ngay các sự kiện đang chờ của một endpoint</translation>
    </message>
    <message>
        <source>Remove an endpoint, and what waits for it</source>
        <translation>Xóa một endpoint và những gì đang chờ nó</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Đang nhập</translation>
    </message>
    <message>
        <source>Read Stripe events or objects from files</source>
        <translation>Đọc sự kiện hoặc đối tượng Stripe từ tệp</translation>
    </message>
    <message>
        <source>--tier must be PLAN=TIER, such as annual=pro.</source>
        <translation>--tier phải có dạng PLAN=TIER, như annual=pro.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Dòng</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Bỏ qua</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Vì</translation>
    </message>
    <message>
        <source>Stored in the keychain: %1.</source>
        <translation>Đã lưu vào kho khóa: %1.</translation>
    </message>
    <message>
        <source>Make or update an app from the .env that it already has</source>
        <translation>Tạo hoặc cập nhật ứng dụng từ tệp .env sẵn có</translation>
    </message>
    <message>
        <source>A .env file, or - for standard input</source>
        <translation>Tệp .env, hoặc - cho đầu vào chuẩn</translation>
    </message>
    <message>
        <source>The app&apos;s id</source>
        <translation>ID của ứng dụng</translation>
    </message>
    <message>
        <source>Overrides the tier proposed for a plan; may be repeated</source>
        <translation>Thay hạng được đề xuất cho một gói cước; có thể lặp lại</translation>
    </message>
    <message>
        <source>The demo is always in test mode, so --demo cannot go with --live.</source>
        <translation>Bản demo luôn ở chế độ thử nghiệm, nên --demo không đi cùng --live được.</translation>
    </message>
    <message>
        <source>The demo is plain and local, so --demo cannot go with --encrypt or --database.</source>
        <translation>Bản demo không mã hóa và nằm trên máy, nên --demo không đi cùng --encrypt hay --database được.</translation>
    </message>
    <message>
        <source>Making history</source>
        <translation>Đang tạo lịch sử</translation>
    </message>
    <message>
        <source>The demo is ready in %1.</source>
        <translation>Bản demo đã sẵn sàng tại %1.</translation>
    </message>
    <message>
        <source>That database holds a test mode workspace. Leave out --live, or choose another schema.</source>
        <translation>Cơ sở dữ liệu đó chứa không gian làm việc ở chế độ thử nghiệm. Hãy bỏ --live, hoặc chọn schema khác.</translation>
    </message>
    <message>
        <source>That database holds a workspace that is encrypted.</source>
        <translation>Cơ sở dữ liệu đó chứa không gian làm việc được mã hóa.</translation>
    </message>
    <message>
        <source>That database holds a workspace that is not encrypted.</source>
        <translation>Cơ sở dữ liệu đó chứa không gian làm việc không được mã hóa.</translation>
    </message>
    <message>
        <source>It is encrypted. Get its key from a teammate, and run `billhook-cli key import`.</source>
        <translation>Không gian này được mã hóa. Hãy xin khóa từ đồng nghiệp, rồi chạy `billhook-cli key import`.</translation>
    </message>
    <message>
        <source>Joined the team&apos;s %1 mode workspace, from %2.</source>
        <translation>Đã tham gia không gian làm việc chế độ %1 của nhóm, từ %2.</translation>
    </message>
    <message>
        <source>Only the demo can be reset, so --reset needs --demo.</source>
        <translation>Chỉ bản demo mới đặt lại được, nên --reset cần --demo.</translation>
    </message>
    <message>
        <source>Choose --encrypt or --no-encrypt.</source>
        <translation>Hãy chọn --encrypt hoặc --no-encrypt.</translation>
    </message>
    <message>
        <source>--password-stdin goes with --database.</source>
        <translation>--password-stdin phải đi cùng --database.</translation>
    </message>
    <message>
        <source>It is encrypted, and its key is in the system keychain. Without that key, nothing can open it or its backups. Keep a copy: `billhook-cli key export`.</source>
        <translation>Không gian này được mã hóa, và khóa nằm trong kho khóa hệ thống. Không có khóa đó thì không thể mở nó hay các bản sao lưu. Hãy giữ một bản: `billhook-cli key export`.</translation>
    </message>
    <message>
        <source>Made a %1 mode workspace in %2.</source>
        <translation>Đã tạo không gian làm việc chế độ %1 tại %2.</translation>
    </message>
    <message>
        <source>Make a workspace</source>
        <translation>Tạo không gian làm việc</translation>
    </message>
    <message>
        <source>For live mode data instead of test mode</source>
        <translation>Cho dữ liệu chế độ thật thay vì chế độ thử nghiệm</translation>
    </message>
    <message>
        <source>Encrypt personal data; the default with --live</source>
        <translation>Mã hóa dữ liệu cá nhân; mặc định khi có --live</translation>
    </message>
    <message>
        <source>With --live: do not</source>
        <translation>Với --live: không mã hóa</translation>
    </message>
    <message>
        <source>Keep the data on PostgreSQL, or join the team that does</source>
        <translation>Lưu dữ liệu trên PostgreSQL, hoặc tham gia nhóm đang dùng nó</translation>
    </message>
    <message>
        <source>With five apps, 2,000 customers and an offline Stripe of its own</source>
        <translation>Kèm năm ứng dụng, 2.000 khách hàng và một Stripe ngoại tuyến riêng</translation>
    </message>
    <message>
        <source>With --demo: discard the demo that is there, and begin again</source>
        <translation>Với --demo: bỏ bản demo hiện có và làm lại từ đầu</translation>
    </message>
    <message>
        <source>Keep it in a password manager, away from the backups that it opens.</source>
        <translation>Hãy giữ khóa trong trình quản lý mật khẩu, tách khỏi các bản sao lưu mà nó mở được.</translation>
    </message>
    <message>
        <source>The key opens this workspace, and is now in the system keychain.</source>
        <translation>Khóa mở được không gian làm việc này, và giờ đã nằm trong kho khóa hệ thống.</translation>
    </message>
    <message>
        <source>The key of an encrypted workspace</source>
        <translation>Khóa của không gian làm việc được mã hóa</translation>
    </message>
    <message>
        <source>Print it, for recovery or for a teammate</source>
        <translation>In khóa, để khôi phục hoặc đưa cho đồng nghiệp</translation>
    </message>
    <message>
        <source>Put it in the keychain, from standard input</source>
        <translation>Đưa khóa vào kho khóa, từ đầu vào chuẩn</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Tên</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Quyền dùng</translation>
    </message>
    <message>
        <source>%1 (deleted)</source>
        <translation>%1 (đã xóa)</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Số lượng</translation>
    </message>
    <message>
        <source>Period ends</source>
        <translation>Hết kỳ</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Số</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Tổng</translation>
    </message>
    <message>
        <source>Remaining</source>
        <translation>Còn lại</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Ngày tạo</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Loại</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Đối tượng</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Kết quả</translation>
    </message>
    <message>
        <source>Deliveries</source>
        <translation>Lượt gửi</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Thời điểm</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Ai</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Thao tác</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Lý do</translation>
    </message>
    <message>
        <source>Claims to be</source>
        <translation>Tự nhận là</translation>
    </message>
    <message>
        <source>Nothing to list.</source>
        <translation>Không có gì để liệt kê.</translation>
    </message>
    <message>
        <source>These are the newest %1 of %2. Add --limit 0 for all.</source>
        <translation>Đây là %1 mục mới nhất trong %2. Thêm --limit 0 để xem hết.</translation>
    </message>
    <message>
        <source>Invoices</source>
        <translation>Hóa đơn</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Thuế</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>Đã trả</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Đang mở</translation>
    </message>
    <message>
        <source>List what the workspace holds, newest first</source>
        <translation>Liệt kê dữ liệu trong không gian làm việc, mới nhất trước</translation>
    </message>
    <message>
        <source>Default 50; 0 is all</source>
        <translation>Mặc định 50; 0 là tất cả</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Sản phẩm</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Số tiền</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Loại giá</translation>
    </message>
    <message>
        <source>Founder</source>
        <translation>Sáng lập</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Chuẩn</translation>
    </message>
    <message>
        <source>Founder code</source>
        <translation>Mã sáng lập</translation>
    </message>
    <message>
        <source>Spots left</source>
        <translation>Suất còn lại</translation>
    </message>
    <message>
        <source>Look up the price of a plan</source>
        <translation>Tra giá của một gói cước</translation>
    </message>
    <message>
        <source>A plan of the app, or one of its price ids</source>
        <translation>Một gói cước của ứng dụng, hoặc một ID giá của nó</translation>
    </message>
    <message>
        <source>The code that the buyer typed</source>
        <translation>Mã mà người mua đã nhập</translation>
    </message>
    <message>
        <source>The buyer, who keeps the founder rate if they have it</source>
        <translation>Người mua, được giữ giá sáng lập nếu đang có</translation>
    </message>
    <message>
        <source>Rebuilding</source>
        <translation>Đang dựng lại</translation>
    </message>
    <message>
        <source>Rebuilt the mirror. Journal entries: %1. Objects: %2.</source>
        <translation>Đã dựng lại dữ liệu đồng bộ. Mục trong sổ sự kiện: %1. Đối tượng: %2.</translation>
    </message>
    <message>
        <source>Work out the mirror and all access again from the journal</source>
        <translation>Tính lại dữ liệu đồng bộ và mọi quyền dùng từ sổ sự kiện</translation>
    </message>
    <message>
        <source>--app, --users and any --column go together.</source>
        <translation>--app, --users và --column (nếu có) phải đi cùng nhau.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Đang so sánh</translation>
    </message>
    <message>
        <source>This workspace has no Stripe key. Set %1, or add --offline to check the mirror on its own.</source>
        <translation>Không gian làm việc này không có khóa Stripe. Hãy đặt %1, hoặc thêm --offline để chỉ kiểm tra dữ liệu đồng bộ.</translation>
    </message>
    <message numerus="yes">
        <source>Fixed %Ln finding(s).</source>
        <translation>
            <numerusform>Đã xử lý %Ln vấn đề.</numerusform>
        </translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>Không có vấn đề.</translation>
    </message>
    <message>
        <source>No findings in what could be checked.</source>
        <translation>Không có vấn đề trong phần kiểm tra được.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Vấn đề</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Tóm tắt</translation>
    </message>
    <message>
        <source>Compare Stripe, the mirror and the apps&apos; tables; exits with 3 if findings remain</source>
        <translation>So sánh Stripe, dữ liệu đồng bộ và bảng của các ứng dụng; thoát với mã 3 nếu còn vấn đề</translation>
    </message>
    <message>
        <source>Ask Stripe nothing</source>
        <translation>Không hỏi Stripe</translation>
    </message>
    <message>
        <source>The app that --users belongs to</source>
        <translation>Ứng dụng mà --users thuộc về</translation>
    </message>
    <message>
        <source>A CSV export of its users, checked in the place of its linked table</source>
        <translation>Bản xuất CSV người dùng, được kiểm tra thay cho bảng đã liên kết</translation>
    </message>
    <message>
        <source>Apply the fixes that change the mirror alone</source>
        <translation>Áp dụng các cách xử lý chỉ thay đổi dữ liệu đồng bộ</translation>
    </message>
    <message>
        <source>Give --month or --at, and not both.</source>
        <translation>Chỉ dùng --month hoặc --at, không dùng cả hai.</translation>
    </message>
    <message>
        <source>--months must be at least 1.</source>
        <translation>--months tối thiểu là 1.</translation>
    </message>
    <message>
        <source>%1 has not begun.</source>
        <translation>%1 chưa bắt đầu.</translation>
    </message>
    <message>
        <source>For this report, --rows takes: %1.</source>
        <translation>Với báo cáo này, --rows nhận: %1.</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Không có mục nào.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Đã lưu %1.</translation>
    </message>
    <message>
        <source>Print or save a finance report</source>
        <translation>In hoặc lưu báo cáo tài chính</translation>
    </message>
    <message>
        <source>Which report</source>
        <translation>Báo cáo nào</translation>
    </message>
    <message>
        <source>As of this time, such as 2026-03-01T00:00:00Z; default now</source>
        <translation>Tính đến thời điểm này, như 2026-03-01T00:00:00Z; mặc định là hiện tại</translation>
    </message>
    <message>
        <source>As of this month&apos;s end</source>
        <translation>Tính đến cuối tháng được nêu</translation>
    </message>
    <message>
        <source>How many months to go back; default 12</source>
        <translation>Số tháng lùi lại; mặc định 12</translation>
    </message>
    <message>
        <source>Only this app&apos;s</source>
        <translation>Chỉ của ứng dụng này</translation>
    </message>
    <message>
        <source>Only this currency</source>
        <translation>Chỉ tiền tệ này</translation>
    </message>
    <message>
        <source>The rows behind one column, such as churn, instead</source>
        <translation>Thay bằng các dòng chi tiết của một cột, như churn</translation>
    </message>
    <message>
        <source>Ending in .csv, .xlsx or .pdf</source>
        <translation>Có đuôi .csv, .xlsx hoặc .pdf</translation>
    </message>
    <message>
        <source>--set takes PATH=VALUE, as in data.object.status=past_due.</source>
        <translation>--set nhận PATH=VALUE, như data.object.status=past_due.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Đang gửi</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Sự kiện</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Đến</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Phản hồi</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Nội dung trả về</translation>
    </message>
    <message>
        <source>Send events to a handler again; exits with 3 if it refuses one</source>
        <translation>Gửi lại sự kiện tới handler; thoát với mã 3 nếu có sự kiện bị từ chối</translation>
    </message>
    <message>
        <source>Events&apos; ids</source>
        <translation>ID các sự kiện</translation>
    </message>
    <message>
        <source>An address or an endpoint&apos;s number; default every endpoint that wants it</source>
        <translation>Địa chỉ hoặc số của endpoint; mặc định là mọi endpoint nhận sự kiện đó</translation>
    </message>
    <message>
        <source>Send a copy with a new id and this value</source>
        <translation>Gửi bản sao với ID mới và giá trị này</translation>
    </message>
    <message>
        <source>Print a signed curl command instead, good for five minutes</source>
        <translation>Chỉ in lệnh curl đã ký, có hiệu lực năm phút</translation>
    </message>
    <message>
        <source>Print an event with its personal details replaced</source>
        <translation>In sự kiện với thông tin cá nhân đã được thay</translation>
    </message>
    <message>
        <source>The event&apos;s id</source>
        <translation>ID của sự kiện</translation>
    </message>
    <message>
        <source>Save it there</source>
        <translation>Lưu vào đó</translation>
    </message>
    <message>
        <source>Give --flag or --undo, and not both.</source>
        <translation>Chỉ dùng --flag hoặc --undo, không dùng cả hai.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the mark of %Ln invoice(s).</source>
        <translation>
            <numerusform>Đã đổi dấu của %Ln hóa đơn.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark invoices as reviewed</source>
        <translation>Đánh dấu hóa đơn là đã rà soát</translation>
    </message>
    <message>
        <source>Their ids</source>
        <translation>ID các hóa đơn</translation>
    </message>
    <message>
        <source>Flag them instead</source>
        <translation>Gắn cờ thay vì đánh dấu</translation>
    </message>
    <message>
        <source>For the audit log</source>
        <translation>Cho nhật ký thao tác</translation>
    </message>
    <message>
        <source>For %1, --status takes: %2.</source>
        <translation>Với %1, --status nhận: %2.</translation>
    </message>
    <message>
        <source>%1 is only for %2.</source>
        <translation>%1 chỉ dành cho %2.</translation>
    </message>
    <message>
        <source>%1 must be an amount such as 19.99.</source>
        <translation>%1 phải là số tiền dạng 19.99.</translation>
    </message>
    <message>
        <source>Which rows</source>
        <translation>Những dòng nào</translation>
    </message>
    <message>
        <source>Only these states, statuses, outcomes, results or kinds of finding, separated by commas</source>
        <translation>Chỉ các tình trạng, trạng thái, kết quả hoặc loại vấn đề này, cách nhau bằng dấu phẩy</translation>
    </message>
    <message>
        <source>A name, part of an email, a user id, an invoice number or any Stripe id</source>
        <translation>Tên, một phần email, ID người dùng, số hóa đơn hoặc ID Stripe bất kỳ</translation>
    </message>
    <message>
        <source>Only events of these types, such as invoice.*</source>
        <translation>Chỉ sự kiện thuộc các loại này, như invoice.*</translation>
    </message>
    <message>
        <source>Only invoices in this currency</source>
        <translation>Chỉ hóa đơn bằng tiền tệ này</translation>
    </message>
    <message>
        <source>Only invoices of at least this total, such as 19.99</source>
        <translation>Chỉ hóa đơn có tổng từ mức này, như 19.99</translation>
    </message>
    <message>
        <source>Only invoices of at most this total</source>
        <translation>Chỉ hóa đơn có tổng không quá mức này</translation>
    </message>
    <message>
        <source>Only these invoices</source>
        <translation>Chỉ các hóa đơn này</translation>
    </message>
    <message>
        <source>That period ends before it begins.</source>
        <translation>Khoảng thời gian đó kết thúc trước khi bắt đầu.</translation>
    </message>
    <message>
        <source>--min is more than --max.</source>
        <translation>--min lớn hơn --max.</translation>
    </message>
    <message>
        <source>--currency must be three letters, such as USD.</source>
        <translation>--currency phải gồm ba chữ cái, như USD.</translation>
    </message>
    <message>
        <source>--month must be like 2026-03.</source>
        <translation>--month phải có dạng 2026-03.</translation>
    </message>
    <message>
        <source>Set the variable %1 to the secret that webhooks are to be signed with.</source>
        <translation>Hãy đặt biến %1 thành khóa dùng để ký webhook.</translation>
    </message>
    <message>
        <source>--customers buy from the example catalog, so it cannot go with --catalog-from.</source>
        <translation>--customers mua từ danh mục mẫu, nên không đi cùng --catalog-from được.</translation>
    </message>
    <message>
        <source>Left out, as not mirrored or not priced by the unit: %1.</source>
        <translation>Bỏ qua, vì chưa đồng bộ hoặc không tính giá theo đơn vị: %1.</translation>
    </message>
    <message>
        <source>Default 12111; 0 picks a free one</source>
        <translation>Mặc định 12111; 0 sẽ tự chọn cổng trống</translation>
    </message>
    <message>
        <source>Where to send events, signed with STRIPE_WEBHOOK_SECRET</source>
        <translation>Nơi gửi sự kiện, được ký bằng STRIPE_WEBHOOK_SECRET</translation>
    </message>
    <message>
        <source>Begin with so many customers and 18 months of their history</source>
        <translation>Bắt đầu với số khách hàng này và 18 tháng lịch sử của họ</translation>
    </message>
    <message>
        <source>The same seed gives the same ids and history</source>
        <translation>Cùng seed cho cùng ID và lịch sử</translation>
    </message>
    <message>
        <source>Of events; old is the API from before 2025-03-31</source>
        <translation>Dạng sự kiện; old là API trước 2025-03-31</translation>
    </message>
    <message>
        <source>Answer 429 past 25 requests a second, as a test account does</source>
        <translation>Trả về 429 khi quá 25 yêu cầu mỗi giây, như tài khoản thử nghiệm</translation>
    </message>
    <message>
        <source>Sell that workspace&apos;s products and prices instead of the examples</source>
        <translation>Bán sản phẩm và giá của không gian làm việc đó thay cho bản mẫu</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Các bước</translation>
    </message>
    <message>
        <source>Story</source>
        <translation>Câu chuyện</translation>
    </message>
    <message>
        <source>Tier: %1 (%2)</source>
        <translation>Hạng: %1 (%2)</translation>
    </message>
    <message>
        <source>This workspace is not connected to the sandbox, so it does not get these events.</source>
        <translation>Không gian làm việc này chưa kết nối với sandbox, nên không nhận các sự kiện này.</translation>
    </message>
    <message>
        <source>The user is %1, and the customer %2.</source>
        <translation>Người dùng là %1, khách hàng là %2.</translation>
    </message>
    <message>
        <source>One from the list, or a .json file</source>
        <translation>Một kịch bản trong danh sách, hoặc tệp .json</translation>
    </message>
    <message>
        <source>Default a new one</source>
        <translation>Mặc định tạo mới</translation>
    </message>
    <message>
        <source>An address or an endpoint&apos;s number; default every endpoint</source>
        <translation>Địa chỉ hoặc số của endpoint; mặc định là mọi endpoint</translation>
    </message>
    <message>
        <source>Play a user&apos;s story on the sandbox</source>
        <translation>Chạy câu chuyện của một người dùng trên sandbox</translation>
    </message>
    <message>
        <source>Print the scenarios</source>
        <translation>In các kịch bản</translation>
    </message>
    <message>
        <source>Play one; exits with 3 if a handler refuses an event</source>
        <translation>Chạy một kịch bản; thoát với mã 3 nếu handler từ chối sự kiện</translation>
    </message>
    <message>
        <source>A folder with more scenarios</source>
        <translation>Thư mục chứa thêm kịch bản</translation>
    </message>
    <message>
        <source>Needless if there is only one</source>
        <translation>Không cần nếu chỉ có một</translation>
    </message>
    <message>
        <source>Default the app&apos;s lowest</source>
        <translation>Mặc định là gói cước thấp nhất của ứng dụng</translation>
    </message>
    <message>
        <source>calm, or any of shuffle, reverse, duplicate, delay, straggle, drop, at-once</source>
        <translation>calm, hoặc các giá trị trong shuffle, reverse, duplicate, delay, straggle, drop, at-once</translation>
    </message>
    <message>
        <source>The same seed gives the same weather; default 1</source>
        <translation>Cùng seed cho cùng kiểu nhiễu; mặc định 1</translation>
    </message>
    <message>
        <source>Where the handler&apos;s Stripe client points; default STRIPE_API_BASE&apos;s, or 12111</source>
        <translation>Nơi client Stripe của handler trỏ tới; mặc định là cổng của STRIPE_API_BASE, hoặc 12111</translation>
    </message>
    <message>
        <source>--sandbox-port cannot be 0, since a handler has to know it.</source>
        <translation>--sandbox-port không thể là 0, vì handler cần biết cổng này.</translation>
    </message>
    <message>
        <source>--host must be an IP address of this computer.</source>
        <translation>--host phải là địa chỉ IP của máy này.</translation>
    </message>
    <message>
        <source>--tls-cert and --tls-key go together.</source>
        <translation>--tls-cert và --tls-key phải đi cùng nhau.</translation>
    </message>
    <message>
        <source>Off loopback, TLS is required. Give --tls-cert and --tls-key, or put a proxy that ends TLS in front and add --behind-proxy.</source>
        <translation>Ngoài loopback, bắt buộc dùng TLS. Hãy cung cấp --tls-cert và --tls-key, hoặc đặt proxy đảm nhận TLS phía trước và thêm --behind-proxy.</translation>
    </message>
    <message>
        <source>No signing secret is set, so every delivery will be refused.</source>
        <translation>Chưa đặt khóa ký, nên mọi lượt gửi sẽ bị từ chối.</translation>
    </message>
    <message>
        <source>Set the variable %1, or store it in the console&apos;s Settings.</source>
        <translation>Hãy đặt biến %1, hoặc lưu khóa trong Cài đặt của bảng điều khiển.</translation>
    </message>
    <message>
        <source>--events and --live go with --forward-to.</source>
        <translation>--events và --live phải đi cùng --forward-to.</translation>
    </message>
    <message>
        <source>A viewer cannot serve. Connect as a user with the support or admin role.</source>
        <translation>Người xem không thể chạy máy chủ. Hãy kết nối bằng người dùng có vai trò support hoặc admin.</translation>
    </message>
    <message>
        <source>Serve webhooks and the billing API, until SIGTERM or Ctrl+C</source>
        <translation>Phục vụ webhook và API thanh toán, đến khi có SIGTERM hoặc Ctrl+C</translation>
    </message>
    <message>
        <source>Default 127.0.0.1</source>
        <translation>Mặc định 127.0.0.1</translation>
    </message>
    <message>
        <source>Default 4242; 0 picks a free one</source>
        <translation>Mặc định 4242; 0 sẽ tự chọn cổng trống</translation>
    </message>
    <message>
        <source>Pass webhooks on to this handler, freshly signed</source>
        <translation>Chuyển tiếp webhook tới handler này, với chữ ký mới</translation>
    </message>
    <message>
        <source>A certificate with its chain, as PEM</source>
        <translation>Chứng chỉ kèm chuỗi chứng chỉ, dạng PEM</translation>
    </message>
    <message>
        <source>Its private key, as PEM</source>
        <translation>Khóa riêng của chứng chỉ, dạng PEM</translation>
    </message>
    <message>
        <source>A proxy ends TLS, so plain HTTP is allowed off loopback</source>
        <translation>Proxy đảm nhận TLS, nên cho phép HTTP thường ngoài loopback</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Trường</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Yêu cầu</translation>
    </message>
    <message>
        <source>%1 says</source>
        <translation>%1 ghi</translation>
    </message>
    <message>
        <source>no row</source>
        <translation>không có dòng</translation>
    </message>
    <message>
        <source>Add --json for Stripe&apos;s own JSON.</source>
        <translation>Thêm --json để xem JSON gốc của Stripe.</translation>
    </message>
    <message>
        <source>Nothing in this workspace has the id %1.</source>
        <translation>Không có gì trong không gian làm việc này mang ID %1.</translation>
    </message>
    <message>
        <source>Show an object or event</source>
        <translation>Hiện một đối tượng hoặc sự kiện</translation>
    </message>
    <message>
        <source>Reading from Stripe</source>
        <translation>Đang đọc từ Stripe</translation>
    </message>
    <message>
        <source>Read from Stripe: everything the first time, then what changed</source>
        <translation>Đọc từ Stripe: lần đầu đọc hết, sau đó chỉ đọc thay đổi</translation>
    </message>
    <message>
        <source>Read everything again</source>
        <translation>Đọc lại toàn bộ</translation>
    </message>
    <message>
        <source>The workspace is now on PostgreSQL. Its old database is kept as %1.</source>
        <translation>Không gian làm việc giờ đã ở trên PostgreSQL. Cơ sở dữ liệu cũ được giữ lại thành %1.</translation>
    </message>
    <message>
        <source>This workspace is not on PostgreSQL, so it has no password.</source>
        <translation>Không gian làm việc này không ở trên PostgreSQL, nên không có mật khẩu.</translation>
    </message>
    <message>
        <source>Give the password on standard input.</source>
        <translation>Hãy đưa mật khẩu qua đầu vào chuẩn.</translation>
    </message>
    <message>
        <source>The password is in the system keychain.</source>
        <translation>Mật khẩu đã nằm trong kho khóa hệ thống.</translation>
    </message>
    <message>
        <source>Move this workspace from SQLite to PostgreSQL</source>
        <translation>Chuyển không gian làm việc này từ SQLite sang PostgreSQL</translation>
    </message>
    <message>
        <source>postgresql://user@host:5432/database</source>
        <translation>postgresql://user@host:5432/database</translation>
    </message>
    <message>
        <source>Put a new PostgreSQL password, from standard input, in the keychain</source>
        <translation>Đưa mật khẩu PostgreSQL mới, từ đầu vào chuẩn, vào kho khóa</translation>
    </message>
    <message>
        <source>Give either --app and --user, or --admin.</source>
        <translation>Hãy dùng --app và --user, hoặc --admin.</translation>
    </message>
    <message>
        <source>--user may have %1 characters, and --email must be an email address.</source>
        <translation>--user dài tối đa %1 ký tự, và --email phải là địa chỉ email.</translation>
    </message>
    <message>
        <source>Print a token for the billing API, good for 15 minutes</source>
        <translation>In token cho API thanh toán, có hiệu lực 15 phút</translation>
    </message>
    <message>
        <source>The user&apos;s app</source>
        <translation>Ứng dụng của người dùng</translation>
    </message>
    <message>
        <source>The user&apos;s id in that app</source>
        <translation>ID của người dùng trong ứng dụng đó</translation>
    </message>
    <message>
        <source>The user&apos;s email</source>
        <translation>Email của người dùng</translation>
    </message>
    <message>
        <source>For an administrator of all apps instead</source>
        <translation>Thay vào đó, cấp cho quản trị viên của mọi ứng dụng</translation>
    </message>
    <message>
        <source>Make a new secret for an app&apos;s server, and print it once; the old one stops working</source>
        <translation>Tạo khóa bí mật mới cho máy chủ của ứng dụng và in một lần; khóa cũ sẽ ngừng hoạt động</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Nguồn</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Bảng</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Cột</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Quyền ghi</translation>
    </message>
    <message>
        <source>Reading the table</source>
        <translation>Đang đọc bảng</translation>
    </message>
    <message numerus="yes">
        <source>The link is read-only. It has %Ln finding(s).</source>
        <translation>
            <numerusform>Liên kết ở chế độ chỉ đọc. Có %Ln vấn đề.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table is no longer linked.</source>
        <translation>Bảng không còn được liên kết.</translation>
    </message>
    <message>
        <source>No users table is linked. Link one with `billhook-cli users link`.</source>
        <translation>Chưa liên kết bảng người dùng nào. Hãy liên kết bằng `billhook-cli users link`.</translation>
    </message>
    <message>
        <source>--column takes FIELD=NAME, as in tier=plan.</source>
        <translation>--column nhận FIELD=NAME, như tier=plan.</translation>
    </message>
    <message>
        <source>Link each app&apos;s own users table</source>
        <translation>Liên kết bảng người dùng của từng ứng dụng</translation>
    </message>
    <message>
        <source>Link a table, read-only, and check it</source>
        <translation>Liên kết một bảng ở chế độ chỉ đọc và kiểm tra</translation>
    </message>
    <message>
        <source>postgresql://user@host/database, an SQLite file or a CSV file</source>
        <translation>postgresql://user@host/database, tệp SQLite hoặc tệp CSV</translation>
    </message>
    <message>
        <source>Default users; may be schema.table</source>
        <translation>Mặc định users; có thể là schema.table</translation>
    </message>
    <message>
        <source>Read the password from standard input, into the keychain</source>
        <translation>Đọc mật khẩu từ đầu vào chuẩn, vào kho khóa</translation>
    </message>
    <message>
        <source>Forget the link</source>
        <translation>Gỡ liên kết</translation>
    </message>
    <message>
        <source>Print the links</source>
        <translation>In các liên kết</translation>
    </message>
    <message>
        <source>%1 cannot be read-only.</source>
        <translation>%1 không thể chạy ở chế độ chỉ đọc.</translation>
    </message>
    <message>
        <source>--workspace is empty.</source>
        <translation>--workspace bị trống.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 0 to %2.</source>
        <translation>%1 phải là số nguyên từ 0 đến %2.</translation>
    </message>
    <message>
        <source>%1 must be an ISO 8601 time, such as 2026-03-01T00:00:00Z.</source>
        <translation>%1 phải là thời điểm ISO 8601, như 2026-03-01T00:00:00Z.</translation>
    </message>
    <message>
        <source>Working out access</source>
        <translation>Đang tính quyền dùng</translation>
    </message>
    <message>
        <source>Store and print the apps, their plans and their secrets</source>
        <translation>Lưu và in các ứng dụng, gói cước và khóa bí mật của chúng</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>Không thể ghi đầu ra: %1</translation>
    </message>
    <message>
        <source>Billhook cannot start</source>
        <translation>Billhook không thể khởi động</translation>
    </message>
    <message>
        <source>The billing console for Stripe subscriptions.</source>
        <translation>Bảng điều khiển thanh toán cho gói đăng ký Stripe.</translation>
    </message>
    <message>
        <source>The workspace; else BILLHOOK_WORKSPACE, else the one you last chose</source>
        <translation>Không gian làm việc; mặc định là BILLHOOK_WORKSPACE, rồi đến không gian bạn chọn lần trước</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Mở bản demo</translation>
    </message>
    <message>
        <source>Change nothing: no fixes, no listener and no sync</source>
        <translation>Không thay đổi gì: không xử lý, không bật bộ nhận, không đồng bộ</translation>
    </message>
    <message>
        <source>Files of events to import</source>
        <translation>Tệp sự kiện cần nhập</translation>
    </message>
    <message>
        <source>Some of the account could not be read.</source>
        <translation>Không đọc được một phần tài khoản.</translation>
    </message>
    <message>
        <source>A user&apos;s token acts for that user alone.</source>
        <translation>Token của người dùng chỉ đại diện cho chính người đó.</translation>
    </message>
    <message>
        <source>With a user&apos;s token, the email must be the token&apos;s own.</source>
        <translation>Khi dùng token của người dùng, email phải là email trong token.</translation>
    </message>
    <message>
        <source>The app has no secret.</source>
        <translation>Ứng dụng chưa có khóa bí mật.</translation>
    </message>
    <message>
        <source>The signature does not match. Sign the timestamp, method, path with query, and body, joined by newlines, with the secret of the app in X-App-Id.</source>
        <translation>Chữ ký không khớp. Hãy ký dấu thời gian, phương thức, đường dẫn kèm truy vấn và nội dung, nối bằng ký tự xuống dòng, với khóa bí mật của ứng dụng trong X-App-Id.</translation>
    </message>
    <message>
        <source>X-App-Timestamp must be seconds since 1970, within 300 of now.</source>
        <translation>X-App-Timestamp phải là số giây từ năm 1970, lệch hiện tại không quá 300.</translation>
    </message>
    <message>
        <source>Send a token as Authorization: Bearer, or sign the request as an app&apos;s server.</source>
        <translation>Hãy gửi token dạng Authorization: Bearer, hoặc ký yêu cầu với tư cách máy chủ của ứng dụng.</translation>
    </message>
    <message>
        <source>Only the app&apos;s server may call this.</source>
        <translation>Chỉ máy chủ của ứng dụng mới được gọi.</translation>
    </message>
    <message>
        <source>Only an administrator or an app&apos;s server may call this.</source>
        <translation>Chỉ quản trị viên hoặc máy chủ của ứng dụng mới được gọi.</translation>
    </message>
    <message>
        <source>Only a user or the app&apos;s server may call this.</source>
        <translation>Chỉ người dùng hoặc máy chủ của ứng dụng mới được gọi.</translation>
    </message>
    <message>
        <source>The app %1 is disabled.</source>
        <translation>Ứng dụng %1 đã bị tắt.</translation>
    </message>
    <message>
        <source>Say which app, with ?app_id=.</source>
        <translation>Hãy chỉ rõ ứng dụng bằng ?app_id=.</translation>
    </message>
    <message>
        <source>There is no such app.</source>
        <translation>Không có ứng dụng này.</translation>
    </message>
    <message>
        <source>This proof is for another app.</source>
        <translation>Thông tin xác thực này dành cho ứng dụng khác.</translation>
    </message>
    <message>
        <source>A POST by cookie must come from one of the app&apos;s origins.</source>
        <translation>POST bằng cookie phải đến từ một origin của ứng dụng.</translation>
    </message>
    <message>
        <source>%1 sells no packs.</source>
        <translation>%1 không bán gói lẻ.</translation>
    </message>
    <message>
        <source>pack must be one of: %1.</source>
        <translation>pack phải là một trong: %1.</translation>
    </message>
    <message>
        <source>checkout_session_id must be the id of a Checkout Session.</source>
        <translation>checkout_session_id phải là ID của một Checkout Session.</translation>
    </message>
    <message>
        <source>The only version of this API is %1.</source>
        <translation>Phiên bản duy nhất của API này là %1.</translation>
    </message>
    <message>
        <source>Idempotency-Key may have %1 characters.</source>
        <translation>Idempotency-Key được dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>A request with this Idempotency-Key is still running.</source>
        <translation>Một yêu cầu với Idempotency-Key này vẫn đang chạy.</translation>
    </message>
    <message>
        <source>This Idempotency-Key was used for another request.</source>
        <translation>Idempotency-Key này đã được dùng cho yêu cầu khác.</translation>
    </message>
    <message>
        <source>A form or query may have %1 fields.</source>
        <translation>Biểu mẫu hoặc truy vấn được có tối đa %1 trường.</translation>
    </message>
    <message>
        <source>The body must be a JSON object or a URL-encoded form: %1.</source>
        <translation>Nội dung phải là đối tượng JSON hoặc biểu mẫu mã hóa URL: %1.</translation>
    </message>
    <message>
        <source>must be one line of text, of up to %1 characters</source>
        <translation>phải là một dòng văn bản, tối đa %1 ký tự</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Thiếu %1.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> hoặc </translation>
    </message>
    <message>
        <source>must be an email address</source>
        <translation>phải là địa chỉ email</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>phải là số nguyên từ %1 đến %2</translation>
    </message>
    <message>
        <source>must be seconds since 1970, or ISO 8601</source>
        <translation>phải là số giây từ năm 1970, hoặc ISO 8601</translation>
    </message>
    <message>
        <source>must be a list of up to %1 objects</source>
        <translation>phải là danh sách tối đa %1 đối tượng</translation>
    </message>
    <message>
        <source>The server failed. Its log has the cause, under this request_id.</source>
        <translation>Máy chủ gặp lỗi. Nguyên nhân có trong log, theo request_id này.</translation>
    </message>
    <message>
        <source>Stripe could not do this. Try again later.</source>
        <translation>Stripe không thực hiện được. Hãy thử lại sau.</translation>
    </message>
    <message>
        <source>The server is stopping. Try again.</source>
        <translation>Máy chủ đang dừng. Hãy thử lại.</translation>
    </message>
    <message>
        <source>Stripe did not answer in time. Try again later.</source>
        <translation>Stripe không trả lời kịp. Hãy thử lại sau.</translation>
    </message>
    <message>
        <source>The workspace&apos;s database is not available. Try again.</source>
        <translation>Cơ sở dữ liệu của không gian làm việc không khả dụng. Hãy thử lại.</translation>
    </message>
    <message>
        <source>That is not one of the app&apos;s origins.</source>
        <translation>Đó không phải origin của ứng dụng.</translation>
    </message>
    <message>
        <source>Give price_id or plan, not both.</source>
        <translation>Chỉ cung cấp price_id hoặc plan, không dùng cả hai.</translation>
    </message>
    <message>
        <source>With a user&apos;s token, trial_days may be at most %1.</source>
        <translation>Khi dùng token của người dùng, trial_days tối đa là %1.</translation>
    </message>
    <message>
        <source>interval must be day, week, month or year.</source>
        <translation>interval phải là day, week, month hoặc year.</translation>
    </message>
    <message>
        <source>One user may make %1 such requests a minute.</source>
        <translation>Mỗi người dùng được gửi %1 yêu cầu như vậy mỗi phút.</translation>
    </message>
    <message>
        <source>This app may make %1 such requests a minute.</source>
        <translation>Ứng dụng này được gửi %1 yêu cầu như vậy mỗi phút.</translation>
    </message>
    <message>
        <source>No route has this method and path.</source>
        <translation>Không có route nào có phương thức và đường dẫn này.</translation>
    </message>
    <message>
        <source>The workspace&apos;s database cannot be opened.</source>
        <translation>Không thể mở cơ sở dữ liệu của không gian làm việc.</translation>
    </message>
    <message>
        <source>it needs an id, a type and data</source>
        <translation>cần có id, type và data</translation>
    </message>
    <message>
        <source>The body is not a Stripe event: %1.</source>
        <translation>Nội dung không phải sự kiện Stripe: %1.</translation>
    </message>
    <message>
        <source>The event could not be stored. Send it again.</source>
        <translation>Không lưu được sự kiện. Hãy gửi lại.</translation>
    </message>
    <message>
        <source>There is no app &quot;%1&quot;. The apps are: %2.</source>
        <translation>Không có ứng dụng &quot;%1&quot;. Các ứng dụng là: %2.</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; differs from another app&apos;s only in its letter case.</source>
        <translation>ID &quot;%1&quot; chỉ khác ID của một ứng dụng khác ở chữ hoa, chữ thường.</translation>
    </message>
    <message>
        <source>The price %1 is listed by both %2 and %3.</source>
        <translation>Giá %1 có trong cả %2 lẫn %3.</translation>
    </message>
    <message>
        <source>must be up to 64 letters, digits, _ and -</source>
        <translation>phải gồm tối đa 64 chữ cái, chữ số, _ và -</translation>
    </message>
    <message>
        <source>must be from %1 to %2</source>
        <translation>phải từ %1 đến %2</translation>
    </message>
    <message>
        <source>repeats &quot;%1&quot;</source>
        <translation>lặp lại &quot;%1&quot;</translation>
    </message>
    <message>
        <source>is blank</source>
        <translation>bị để trống</translation>
    </message>
    <message>
        <source>lists %1, which is already listed</source>
        <translation>liệt kê %1, vốn đã được liệt kê</translation>
    </message>
    <message>
        <source>is &quot;%1&quot;, but the tiers are %2</source>
        <translation>là &quot;%1&quot;, nhưng các hạng là %2</translation>
    </message>
    <message>
        <source>must be a whole number above 0</source>
        <translation>phải là số nguyên lớn hơn 0</translation>
    </message>
    <message>
        <source>must be a date such as 2026-06-30</source>
        <translation>phải là ngày dạng 2026-06-30</translation>
    </message>
    <message>
        <source>must be an address that starts with https:// or http://</source>
        <translation>phải là địa chỉ bắt đầu bằng https:// hoặc http://</translation>
    </message>
    <message>
        <source>must be active or disabled</source>
        <translation>phải là active hoặc disabled</translation>
    </message>
    <message>
        <source>must list at least the free tier</source>
        <translation>phải có ít nhất hạng miễn phí</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>bị thiếu</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Không rõ</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Xong</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Thất bại</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Xong một phần</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Chưa làm</translation>
    </message>
    <message>
        <source>%1 is charged now</source>
        <translation>Thu ngay %1</translation>
    </message>
    <message>
        <source>%1 is refunded now</source>
        <translation>Hoàn ngay %1</translation>
    </message>
    <message>
        <source>%1 is credited to the customer&apos;s balance now</source>
        <translation>Ghi có ngay %1 vào số dư của khách hàng</translation>
    </message>
    <message>
        <source>%1 is no longer collected</source>
        <translation>Không thu %1 nữa</translation>
    </message>
    <message>
        <source>%1 is charged on %2</source>
        <translation>Thu %1 vào %2</translation>
    </message>
    <message>
        <source>%1 is credited to the customer&apos;s balance on %2</source>
        <translation>Ghi có %1 vào số dư của khách hàng vào %2</translation>
    </message>
    <message>
        <source>Give an address such as http://localhost:3000/api/stripe/webhook.</source>
        <translation>Hãy nhập địa chỉ dạng http://localhost:3000/api/stripe/webhook.</translation>
    </message>
    <message>
        <source>Leave the user and password out of the address, which is stored and shown.</source>
        <translation>Đừng để tên người dùng và mật khẩu trong địa chỉ, vì địa chỉ được lưu và hiển thị.</translation>
    </message>
    <message>
        <source>its value is not a price id</source>
        <translation>giá trị không phải ID giá</translation>
    </message>
    <message>
        <source>line %1: %2 %3</source>
        <translation>dòng %1: %2 %3</translation>
    </message>
    <message>
        <source>there is no plan &quot;%1&quot;; the plans are: %2</source>
        <translation>không có gói cước &quot;%1&quot;; các gói cước là: %2</translation>
    </message>
    <message>
        <source>it is not NAME=value</source>
        <translation>không có dạng NAME=value</translation>
    </message>
    <message>
        <source>Billhook has no use for it</source>
        <translation>Billhook không dùng đến</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>giá trị trống</translation>
    </message>
    <message>
        <source>BASE_URL gives the address</source>
        <translation>BASE_URL đã cho địa chỉ</translation>
    </message>
    <message>
        <source>%1 has the same price</source>
        <translation>%1 có cùng giá</translation>
    </message>
    <message>
        <source>is past the limit of %1 prices</source>
        <translation>vượt giới hạn %1 giá</translation>
    </message>
    <message>
        <source>refers to another variable; write its value out</source>
        <translation>tham chiếu đến biến khác; hãy ghi rõ giá trị</translation>
    </message>
    <message>
        <source>is not UTF-8; save the file as UTF-8</source>
        <translation>không phải UTF-8; hãy lưu tệp dạng UTF-8</translation>
    </message>
    <message>
        <source>must be an address such as https://app.example</source>
        <translation>phải là địa chỉ dạng https://app.example</translation>
    </message>
    <message>
        <source>it is unclear which plan it is the founder price of</source>
        <translation>không rõ đây là giá sáng lập của gói cước nào</translation>
    </message>
    <message>
        <source>line %1: its quote is never closed</source>
        <translation>dòng %1: thiếu dấu nháy đóng</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>đây không phải tệp văn bản</translation>
    </message>
    <message>
        <source>%1 of %2 on %3</source>
        <translation>%1 %2 vào %3</translation>
    </message>
    <message>
        <source>Stripe takes none that is over 35 days old.</source>
        <translation>Stripe không nhận mức sử dụng cũ hơn 35 ngày.</translation>
    </message>
    <message>
        <source>Stripe may or may not have the usage of %1. Sending it again could bill it twice.</source>
        <translation>Chưa rõ Stripe đã có mức sử dụng %1 hay chưa. Gửi lại có thể bị tính phí hai lần.</translation>
    </message>
    <message>
        <source>Stripe may or may not have acted on the %1 of %2, and cannot be asked. Sending it again could act twice.</source>
        <translation>Chưa rõ Stripe đã thực hiện %1 cho %2 hay chưa, và không thể hỏi. Gửi lại có thể thực hiện hai lần.</translation>
    </message>
    <message>
        <source>the JSON is nested more than %1 deep</source>
        <translation>JSON lồng sâu hơn %1 cấp</translation>
    </message>
    <message>
        <source>the JSON has more than %1 lists and objects</source>
        <translation>JSON có hơn %1 danh sách và đối tượng</translation>
    </message>
    <message>
        <source>the JSON has more than %1 values</source>
        <translation>JSON có hơn %1 giá trị</translation>
    </message>
    <message>
        <source>the text is not UTF-8; save it as UTF-8</source>
        <translation>văn bản không phải UTF-8; hãy lưu dạng UTF-8</translation>
    </message>
    <message>
        <source>not valid JSON (%1)</source>
        <translation>JSON không hợp lệ (%1)</translation>
    </message>
    <message>
        <source>not a JSON object</source>
        <translation>không phải đối tượng JSON</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>phải là true hoặc false</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>phải là số nguyên</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>phải là văn bản</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>phải là danh sách</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>phải là đối tượng</translation>
    </message>
    <message>
        <source>must be text, and not empty</source>
        <translation>phải là văn bản và không được trống</translation>
    </message>
    <message>
        <source>must be a time in seconds since 1970</source>
        <translation>phải là thời điểm tính bằng giây từ năm 1970</translation>
    </message>
    <message>
        <source>is not a setting; here you can use %1</source>
        <translation>không phải một cài đặt; ở đây bạn có thể dùng %1</translation>
    </message>
    <message>
        <source>The JSON has no place for %1.</source>
        <translation>JSON không có chỗ cho %1.</translation>
    </message>
    <message>
        <source>The path is empty.</source>
        <translation>Đường dẫn trống.</translation>
    </message>
    <message>
        <source>The price %1 gives no tier or pack, so it is not for sale.</source>
        <translation>Giá %1 không cấp hạng hay gói lẻ nào, nên không được bán.</translation>
    </message>
    <message>
        <source>The price %1 is an add-on or metered, so it goes only with a plan.</source>
        <translation>Giá %1 là tiện ích hoặc tính theo mức sử dụng, nên chỉ đi kèm gói cước.</translation>
    </message>
    <message>
        <source>The add-on %1 has another currency or interval than the plan.</source>
        <translation>Tiện ích %1 có tiền tệ hoặc chu kỳ khác với gói cước.</translation>
    </message>
    <message>
        <source>The add-on %1 is listed twice.</source>
        <translation>Tiện ích %1 được liệt kê hai lần.</translation>
    </message>
    <message>
        <source>A checkout can have at most %1 lines.</source>
        <translation>Một Checkout có tối đa %1 dòng.</translation>
    </message>
    <message>
        <source>The price %1 is sold in the mode %2.</source>
        <translation>Giá %1 được bán ở chế độ %2.</translation>
    </message>
    <message>
        <source>The plan %1 is limited, so its quantity must be 1.</source>
        <translation>Gói cước %1 có giới hạn suất, nên số lượng phải là 1.</translation>
    </message>
    <message>
        <source>Give a success_url, or set the base_url of %1.</source>
        <translation>Hãy cung cấp success_url, hoặc đặt base_url của %1.</translation>
    </message>
    <message>
        <source>%1 has no plan or price &quot;%2&quot;. It has no plans, so name one of its price ids.</source>
        <translation>%1 không có gói cước hay giá &quot;%2&quot;. Ứng dụng chưa có gói cước, nên hãy nêu một ID giá của nó.</translation>
    </message>
    <message>
        <source>%1 has no plan or price &quot;%2&quot;. Its plans are: %3.</source>
        <translation>%1 không có gói cước hay giá &quot;%2&quot;. Các gói cước là: %3.</translation>
    </message>
    <message>
        <source>The price %1 is no longer sold.</source>
        <translation>Giá %1 đã ngừng bán.</translation>
    </message>
    <message>
        <source>The price %1 needs a valid founder code.</source>
        <translation>Giá %1 cần mã sáng lập hợp lệ.</translation>
    </message>
    <message>
        <source>Lines do not add up</source>
        <translation>Các dòng không khớp tổng</translation>
    </message>
    <message>
        <source>Period billed twice</source>
        <translation>Kỳ bị tính phí hai lần</translation>
    </message>
    <message>
        <source>Billed after cancellation</source>
        <translation>Tính phí sau khi hủy</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Quá hạn</translation>
    </message>
    <message>
        <source>Stuck draft</source>
        <translation>Nháp bị treo</translation>
    </message>
    <message>
        <source>Disputed</source>
        <translation>Bị tranh chấp</translation>
    </message>
    <message>
        <source>Refunded, but access goes on</source>
        <translation>Đã hoàn tiền, vẫn có quyền dùng</translation>
    </message>
    <message>
        <source>No invoice for its period</source>
        <translation>Kỳ chưa có hóa đơn</translation>
    </message>
    <message>
        <source>A URL must be on one of the origins of %1: %2.</source>
        <translation>URL phải thuộc một origin của %1: %2.</translation>
    </message>
    <message>
        <source>%1 lists no meters.</source>
        <translation>%1 không có bộ đo nào.</translation>
    </message>
    <message>
        <source>%1 has no such meter. Its meters are: %2.</source>
        <translation>%1 không có bộ đo này. Các bộ đo là: %2.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>vi</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 trong %2</translation>
    </message>
    <message>
        <source>No signing secret is set</source>
        <translation>Chưa đặt khóa ký</translation>
    </message>
    <message>
        <source>No signature header</source>
        <translation>Thiếu header chữ ký</translation>
    </message>
    <message>
        <source>Unreadable signature header</source>
        <translation>Không đọc được header chữ ký</translation>
    </message>
    <message>
        <source>Wrong secret or altered body</source>
        <translation>Sai khóa hoặc nội dung bị sửa</translation>
    </message>
    <message>
        <source>A clock is off, or it is a replay</source>
        <translation>Lệch đồng hồ, hoặc bị phát lại</translation>
    </message>
    <message>
        <source>A clock is off</source>
        <translation>Lệch đồng hồ</translation>
    </message>
    <message>
        <source>Not a Stripe event</source>
        <translation>Không phải sự kiện Stripe</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 giây</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 could be any of the columns %2. Map it by hand, as in %1=%3.</source>
        <translation>%1 có thể là bất kỳ cột nào trong %2. Hãy gán thủ công, như %1=%3.</translation>
    </message>
    <message>
        <source>No column is named %1. The columns are: %2. Map one by hand, as in %3=NAME.</source>
        <translation>Không có cột nào tên %1. Các cột là: %2. Hãy gán thủ công, như %3=NAME.</translation>
    </message>
    <message>
        <source>The column %1 is mapped twice.</source>
        <translation>Cột %1 được gán hai lần.</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>trống</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>%1 đã thay đổi</translation>
    </message>
    <message>
        <source>Unknown price</source>
        <translation>Giá lạ</translation>
    </message>
    <message>
        <source>Billed twice</source>
        <translation>Tính phí hai lần</translation>
    </message>
    <message>
        <source>Duplicate customer</source>
        <translation>Khách hàng trùng</translation>
    </message>
    <message>
        <source>Partial list</source>
        <translation>Danh sách thiếu</translation>
    </message>
    <message>
        <source>Checkout without a subscription</source>
        <translation>Checkout không có gói đăng ký</translation>
    </message>
    <message>
        <source>Failed event</source>
        <translation>Sự kiện thất bại</translation>
    </message>
    <message>
        <source>Missed webhook: out of date</source>
        <translation>Lỡ webhook: dữ liệu cũ</translation>
    </message>
    <message>
        <source>Missing at Stripe</source>
        <translation>Không có ở Stripe</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>Chưa rõ kết quả</translation>
    </message>
    <message>
        <source>Usage not sent</source>
        <translation>Chưa gửi mức sử dụng</translation>
    </message>
    <message>
        <source>The app&apos;s table is wrong</source>
        <translation>Bảng của ứng dụng bị sai</translation>
    </message>
    <message>
        <source>Not in the app&apos;s table</source>
        <translation>Không có trong bảng ứng dụng</translation>
    </message>
    <message>
        <source>Two subscriptions bill one user in one app.</source>
        <translation>Hai gói đăng ký cùng tính phí một người dùng trong một ứng dụng.</translation>
    </message>
    <message>
        <source>One user has two live customers in one app.</source>
        <translation>Một người dùng có hai khách hàng còn hiệu lực trong một ứng dụng.</translation>
    </message>
    <message>
        <source>Stripe sent only some of the items or lines.</source>
        <translation>Stripe chỉ gửi một số mục hoặc dòng.</translation>
    </message>
    <message>
        <source>The period ended over three days ago.</source>
        <translation>Kỳ đã kết thúc hơn ba ngày trước.</translation>
    </message>
    <message>
        <source>It was paid over an hour ago.</source>
        <translation>Đã thanh toán hơn một giờ trước.</translation>
    </message>
    <message>
        <source>The event is kept, but could not be applied.</source>
        <translation>Sự kiện được giữ lại, nhưng không áp dụng được.</translation>
    </message>
    <message>
        <source>Stripe has it, and Billhook does not.</source>
        <translation>Stripe có, còn Billhook thì không.</translation>
    </message>
    <message>
        <source>Stripe has a newer version than Billhook.</source>
        <translation>Stripe có phiên bản mới hơn Billhook.</translation>
    </message>
    <message>
        <source>Billhook has it, and Stripe does not.</source>
        <translation>Billhook có, còn Stripe thì không.</translation>
    </message>
    <message>
        <source>Stripe may or may not have acted.</source>
        <translation>Chưa rõ Stripe đã thực hiện hay chưa.</translation>
    </message>
    <message>
        <source>Stripe did not take it, so it was never billed.</source>
        <translation>Stripe không nhận, nên chưa từng được tính phí.</translation>
    </message>
    <message>
        <source>It gives a user more, or less, than they pay for.</source>
        <translation>Bảng cấp cho người dùng nhiều hoặc ít hơn mức họ trả.</translation>
    </message>
    <message>
        <source>A paying user has no row.</source>
        <translation>Một người dùng trả phí không có dòng nào.</translation>
    </message>
    <message>
        <source>Subscription %1 has the price %2, which no plan lists.</source>
        <translation>Gói đăng ký %1 có giá %2, không thuộc gói cước nào.</translation>
    </message>
    <message>
        <source>One user is billed more than once for %1, by %2.</source>
        <translation>Một người dùng bị tính phí nhiều lần cho %1, bởi %2.</translation>
    </message>
    <message>
        <source>User %1 has more than one customer in %2: %3.</source>
        <translation>Người dùng %1 có nhiều khách hàng trong %2: %3.</translation>
    </message>
    <message>
        <source>Stripe sent only some of the items or lines of %1.</source>
        <translation>Stripe chỉ gửi một số mục hoặc dòng của %1.</translation>
    </message>
    <message>
        <source>The period of %1 ended on %2, and no renewal or end has been seen.</source>
        <translation>Kỳ của %1 đã hết vào %2, mà chưa thấy gia hạn hay kết thúc.</translation>
    </message>
    <message>
        <source>Checkout %1 was paid over an hour ago, and its subscription has not been seen.</source>
        <translation>Checkout %1 đã thanh toán hơn một giờ trước, mà chưa thấy gói đăng ký.</translation>
    </message>
    <message>
        <source>Stripe has the %1, but its webhook never arrived.</source>
        <translation>Stripe có %1, nhưng webhook chưa từng đến.</translation>
    </message>
    <message>
        <source>A webhook about the %1 never arrived: %2.</source>
        <translation>Một webhook về %1 chưa từng đến: %2.</translation>
    </message>
    <message>
        <source>%1 is %2 here, and %3 at Stripe</source>
        <translation>%1 ở đây là %2, còn ở Stripe là %3</translation>
    </message>
    <message>
        <source>Billhook has the %1, and Stripe does not.</source>
        <translation>Billhook có %1, còn Stripe thì không.</translation>
    </message>
    <message>
        <source>This usage was never billed: %1</source>
        <translation>Mức sử dụng này chưa từng được tính phí: %1</translation>
    </message>
    <message>
        <source>The app&apos;s own table is wrong about user %1: %2.</source>
        <translation>Bảng của ứng dụng ghi sai về người dùng %1: %2.</translation>
    </message>
    <message>
        <source>%1 is %3 there, but should be %2</source>
        <translation>%1 ở đó là %3, nhưng phải là %2</translation>
    </message>
    <message>
        <source>User %1 pays for %2, but has no row in the app&apos;s own table.</source>
        <translation>Người dùng %1 trả phí cho %2, nhưng không có dòng trong bảng của ứng dụng.</translation>
    </message>
    <message>
        <source>Event %1 could not be applied: %2.</source>
        <translation>Không áp dụng được sự kiện %1: %2.</translation>
    </message>
    <message>
        <source>a price that a plan lists</source>
        <translation>giá thuộc một gói cước</translation>
    </message>
    <message>
        <source>one</source>
        <translation>một</translation>
    </message>
    <message>
        <source>none</source>
        <translation>không có</translation>
    </message>
    <message>
        <source>a user</source>
        <translation>một người dùng</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>bị cắt bớt</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>đầy đủ</translation>
    </message>
    <message>
        <source>a renewal, or an end</source>
        <translation>gia hạn, hoặc kết thúc</translation>
    </message>
    <message>
        <source>never seen</source>
        <translation>chưa từng thấy</translation>
    </message>
    <message>
        <source>applied</source>
        <translation>đã áp dụng</translation>
    </message>
    <message>
        <source>known to be done</source>
        <translation>biết chắc đã xong</translation>
    </message>
    <message>
        <source>Billhook has</source>
        <translation>Billhook có</translation>
    </message>
    <message>
        <source>Stripe has</source>
        <translation>Stripe có</translation>
    </message>
    <message>
        <source>Pays for</source>
        <translation>Trả phí cho</translation>
    </message>
    <message>
        <source>The app says</source>
        <translation>Ứng dụng ghi</translation>
    </message>
    <message>
        <source>Should be</source>
        <translation>Phải là</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Không có</translation>
    </message>
    <message>
        <source>as of an imported file</source>
        <translation>theo tệp đã nhập</translation>
    </message>
    <message>
        <source>as read from Stripe on %1</source>
        <translation>theo lần đọc từ Stripe vào %1</translation>
    </message>
    <message>
        <source>as of %1 on %2</source>
        <translation>theo %1 vào %2</translation>
    </message>
    <message>
        <source>Its price %1 belongs to no app, so it gives no tier.</source>
        <translation>Giá %1 không thuộc ứng dụng nào, nên không cấp hạng.</translation>
    </message>
    <message>
        <source>It holds no plan, so it gives no tier.</source>
        <translation>Gói đăng ký không chứa gói cước nào, nên không cấp hạng.</translation>
    </message>
    <message>
        <source>Its price %1 belongs to no plan of %2, so it gives no tier.</source>
        <translation>Giá %1 không thuộc gói cước nào của %2, nên không cấp hạng.</translation>
    </message>
    <message>
        <source>Stripe sent only some of its items, so it keeps %1 from %2.</source>
        <translation>Stripe chỉ gửi một số mục, nên vẫn giữ %1 từ %2.</translation>
    </message>
    <message>
        <source>Its price %1 belongs to no plan of %2, so it keeps %3 from %4.</source>
        <translation>Giá %1 không thuộc gói cước nào của %2, nên vẫn giữ %3 từ %4.</translation>
    </message>
    <message>
        <source>Its founder price %1 is for %2.</source>
        <translation>Giá sáng lập %1 dành cho %2.</translation>
    </message>
    <message>
        <source>Its price %1 is for %2.</source>
        <translation>Giá %1 dành cho %2.</translation>
    </message>
    <message>
        <source>an unknown date</source>
        <translation>ngày chưa rõ</translation>
    </message>
    <message>
        <source>Invoice %1 has been unpaid since %2.</source>
        <translation>Hóa đơn %1 chưa được trả từ %2.</translation>
    </message>
    <message>
        <source>It has been past due since %1.</source>
        <translation>Đã quá hạn từ %1.</translation>
    </message>
    <message>
        <source>The first sign was %1.</source>
        <translation>Dấu hiệu đầu tiên là %1.</translation>
    </message>
    <message>
        <source>Grace lasts until %1.</source>
        <translation>Ân hạn đến %1.</translation>
    </message>
    <message>
        <source>Grace ran out on %1.</source>
        <translation>Ân hạn đã hết vào %1.</translation>
    </message>
    <message>
        <source>No grace limit is set, so access lasts while Stripe retries.</source>
        <translation>Chưa đặt giới hạn ân hạn, nên vẫn có quyền dùng khi Stripe còn thử lại.</translation>
    </message>
    <message>
        <source>Checkout %1 is complete, but its payment has not settled, %2.</source>
        <translation>Checkout %1 đã hoàn tất, nhưng tiền chưa về, %2.</translation>
    </message>
    <message>
        <source>Checkout %1 is paid, but gives no tier: it names none, or its customer is deleted.</source>
        <translation>Checkout %1 đã thanh toán nhưng không cấp hạng: nó không nêu hạng nào, hoặc khách hàng đã bị xóa.</translation>
    </message>
    <message>
        <source>Checkout %1 is paid, %2. It gives %3 until its subscription is seen.</source>
        <translation>Checkout %1 đã thanh toán, %2. Nó cấp %3 cho đến khi thấy gói đăng ký.</translation>
    </message>
    <message>
        <source>User %1 is named in the metadata of %2.</source>
        <translation>Người dùng %1 được nêu trong metadata của %2.</translation>
    </message>
    <message>
        <source>User %1 is the client reference of %2.</source>
        <translation>Người dùng %1 là mã tham chiếu khách của %2.</translation>
    </message>
    <message>
        <source>The app&apos;s own table gives %1 to user %2.</source>
        <translation>Bảng của ứng dụng gán %1 cho người dùng %2.</translation>
    </message>
    <message>
        <source>User %1 matches %2 by email alone.</source>
        <translation>Người dùng %1 chỉ khớp với %2 qua email.</translation>
    </message>
    <message>
        <source>Nothing on %1 names a user.</source>
        <translation>Không có gì trên %1 chỉ định người dùng.</translation>
    </message>
    <message>
        <source>Price %1 sets the flags %2.</source>
        <translation>Giá %1 bật các cờ %2.</translation>
    </message>
    <message>
        <source>Add-on %1 × %2 adds to %3.</source>
        <translation>Tiện ích %1 × %2 cộng thêm vào %3.</translation>
    </message>
    <message>
        <source>Checkout %1 bought the pack &quot;%2&quot;, which the app does not list.</source>
        <translation>Checkout %1 đã mua gói lẻ &quot;%2&quot;, không có trong danh sách của ứng dụng.</translation>
    </message>
    <message>
        <source>Subscription %1 has the status %2, %3.</source>
        <translation>Gói đăng ký %1 có trạng thái %2, %3.</translation>
    </message>
    <message>
        <source>Its customer %1 is deleted, which ends it.</source>
        <translation>Khách hàng %1 đã bị xóa, nên gói đăng ký kết thúc.</translation>
    </message>
    <message>
        <source>It is set to end on %1.</source>
        <translation>Đã hẹn kết thúc vào %1.</translation>
    </message>
    <message>
        <source>It was set to end on %1, which has passed.</source>
        <translation>Đã hẹn kết thúc vào %1, và thời điểm đó đã qua.</translation>
    </message>
    <message>
        <source>Its latest invoice %1 has been paid since.</source>
        <translation>Sau đó, hóa đơn mới nhất %1 đã được trả.</translation>
    </message>
    <message>
        <source>Collection is paused, which leaves access as it is.</source>
        <translation>Việc thu tiền đang tạm dừng, quyền dùng vẫn giữ nguyên.</translation>
    </message>
    <message>
        <source>No subscription, paid checkout or grant gives access.</source>
        <translation>Không có gói đăng ký, Checkout đã trả hay lượt cấp hạng nào cho quyền dùng.</translation>
    </message>
    <message>
        <source>Subscription %1 is running too, but gives no higher tier.</source>
        <translation>Gói đăng ký %1 cũng đang chạy, nhưng không cấp hạng cao hơn.</translation>
    </message>
    <message>
        <source>Subscription %1 has the status %2, and gives nothing.</source>
        <translation>Gói đăng ký %1 có trạng thái %2 và không cấp gì.</translation>
    </message>
    <message>
        <source>%1 names this user, but nothing says which app it is for.</source>
        <translation>%1 chỉ định người dùng này, nhưng không rõ dành cho ứng dụng nào.</translation>
    </message>
    <message>
        <source>Subscription went from %1 to %2</source>
        <translation>Gói đăng ký chuyển từ %1 sang %2</translation>
    </message>
    <message>
        <source>Plan changed from %1 to %2</source>
        <translation>Gói cước đổi từ %1 sang %2</translation>
    </message>
    <message>
        <source>Set to cancel</source>
        <translation>Đã hẹn hủy</translation>
    </message>
    <message>
        <source>Cancellation undone</source>
        <translation>Đã bỏ lệnh hủy</translation>
    </message>
    <message>
        <source>Collection paused</source>
        <translation>Tạm dừng thu tiền</translation>
    </message>
    <message>
        <source>Collection resumed</source>
        <translation>Tiếp tục thu tiền</translation>
    </message>
    <message>
        <source>Renewed until %1</source>
        <translation>Gia hạn đến %1</translation>
    </message>
    <message>
        <source>Began a trial of %1</source>
        <translation>Bắt đầu dùng thử %1</translation>
    </message>
    <message>
        <source>Subscribed to %1</source>
        <translation>Đã đăng ký %1</translation>
    </message>
    <message>
        <source>Subscription ended</source>
        <translation>Gói đăng ký kết thúc</translation>
    </message>
    <message>
        <source>The trial ends soon</source>
        <translation>Sắp hết dùng thử</translation>
    </message>
    <message>
        <source>Invoice %1</source>
        <translation>Hóa đơn %1</translation>
    </message>
    <message>
        <source>Paid %1</source>
        <translation>Đã trả %1</translation>
    </message>
    <message>
        <source>Payment of %1 failed</source>
        <translation>Thanh toán %1 thất bại</translation>
    </message>
    <message>
        <source>%1, attempt %2</source>
        <translation>%1, lần thử %2</translation>
    </message>
    <message>
        <source>Payment of %1 needs the customer&apos;s approval</source>
        <translation>Thanh toán %1 cần khách hàng chấp thuận</translation>
    </message>
    <message>
        <source>Billed %1</source>
        <translation>Đã tính phí %1</translation>
    </message>
    <message>
        <source>Invoice of %1 voided</source>
        <translation>Hóa đơn %1 bị vô hiệu</translation>
    </message>
    <message>
        <source>Invoice of %1 written off</source>
        <translation>Đã xóa nợ hóa đơn %1</translation>
    </message>
    <message>
        <source>Charged %1</source>
        <translation>Đã thu %1</translation>
    </message>
    <message>
        <source>Charge of %1 failed</source>
        <translation>Thu %1 thất bại</translation>
    </message>
    <message>
        <source>Refunded %1</source>
        <translation>Đã hoàn %1</translation>
    </message>
    <message>
        <source>Credit note of %1 issued</source>
        <translation>Đã phát hành phiếu ghi có %1</translation>
    </message>
    <message>
        <source>Checkout paid</source>
        <translation>Checkout đã thanh toán</translation>
    </message>
    <message>
        <source>Checkout complete, but not paid</source>
        <translation>Checkout hoàn tất, nhưng chưa thanh toán</translation>
    </message>
    <message>
        <source>%1 created</source>
        <translation>%1 được tạo</translation>
    </message>
    <message>
        <source>%1 deleted</source>
        <translation>%1 bị xóa</translation>
    </message>
    <message>
        <source>%1 updated</source>
        <translation>%1 được cập nhật</translation>
    </message>
    <message>
        <source>%1 read from Stripe</source>
        <translation>%1 được đọc từ Stripe</translation>
    </message>
    <message>
        <source>%1 read from a file</source>
        <translation>%1 được đọc từ tệp</translation>
    </message>
    <message>
        <source>Subscribed</source>
        <translation>Đã đăng ký</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>who, and what they did</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 tried: %2 (%3)</source>
        <translation>%1 đã thử: %2 (%3)</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Lý do: %1</translation>
    </message>
    <message>
        <source>Ignored: this type is not mirrored</source>
        <translation>Bỏ qua: loại này không được đồng bộ</translation>
    </message>
    <message>
        <source>Ignored: its object has no id</source>
        <translation>Bỏ qua: đối tượng không có ID</translation>
    </message>
    <message>
        <source>Ignored: a thin event carries no object</source>
        <translation>Bỏ qua: sự kiện rút gọn (thin) không kèm đối tượng</translation>
    </message>
    <message>
        <source>Ignored: it is from the other mode, test or live</source>
        <translation>Bỏ qua: thuộc chế độ còn lại, thử nghiệm hoặc thật</translation>
    </message>
    <message>
        <source>Ignored: it is from a connected account</source>
        <translation>Bỏ qua: đến từ tài khoản Connect</translation>
    </message>
    <message>
        <source>Could not be applied: %1</source>
        <translation>Không áp dụng được: %1</translation>
    </message>
    <message>
        <source>The payment of %1 failed on %2.</source>
        <translation>Thanh toán %1 thất bại vào %2.</translation>
    </message>
    <message>
        <source>An invoice of %1 has been past due since %2.</source>
        <translation>Một hóa đơn %1 đã quá hạn từ %2.</translation>
    </message>
    <message>
        <source>A payment is past due.</source>
        <translation>Có khoản thanh toán quá hạn.</translation>
    </message>
    <message numerus="yes">
        <source>%1 allows %n day(s) of grace.</source>
        <translation>
            <numerusform>%1 cho phép %n ngày ân hạn.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stripe&apos;s next try is set for %1.</source>
        <translation>Stripe sẽ thử lại vào %1.</translation>
    </message>
    <message>
        <source>The subscription is cancelled, and will not renew.</source>
        <translation>Gói đăng ký đã hủy và sẽ không gia hạn.</translation>
    </message>
    <message>
        <source>The subscription is active, with collection paused.</source>
        <translation>Gói đăng ký đang hoạt động, việc thu tiền tạm dừng.</translation>
    </message>
    <message>
        <source>The subscription is active, for a period that runs to %1.</source>
        <translation>Gói đăng ký đang hoạt động, kỳ này kéo dài đến %1.</translation>
    </message>
    <message>
        <source>The subscription is active.</source>
        <translation>Gói đăng ký đang hoạt động.</translation>
    </message>
    <message>
        <source>The customer was deleted in Stripe.</source>
        <translation>Khách hàng đã bị xóa trong Stripe.</translation>
    </message>
    <message>
        <source>The subscription ended on %1.</source>
        <translation>Gói đăng ký đã kết thúc vào %1.</translation>
    </message>
    <message>
        <source>The subscription has ended.</source>
        <translation>Gói đăng ký đã kết thúc.</translation>
    </message>
    <message>
        <source>The trial runs to %1.</source>
        <translation>Dùng thử đến %1.</translation>
    </message>
    <message>
        <source>The trial is running.</source>
        <translation>Đang dùng thử.</translation>
    </message>
    <message>
        <source>Stripe has stopped trying to collect the renewal.</source>
        <translation>Stripe đã ngừng thử thu phí gia hạn.</translation>
    </message>
    <message>
        <source>The subscription is paused.</source>
        <translation>Gói đăng ký đang tạm dừng.</translation>
    </message>
    <message>
        <source>The first payment has not gone through.</source>
        <translation>Lần thanh toán đầu chưa thành công.</translation>
    </message>
    <message>
        <source>The status &quot;%1&quot; grants nothing.</source>
        <translation>Trạng thái &quot;%1&quot; không cấp gì.</translation>
    </message>
    <message>
        <source>Keeps %1 until %2</source>
        <translation>Giữ %1 đến %2</translation>
    </message>
    <message>
        <source>Keeps %1 while Stripe retries</source>
        <translation>Giữ %1 khi Stripe còn thử lại</translation>
    </message>
    <message>
        <source>A checkout is paid, but gives no tier, and its subscription has not been seen.</source>
        <translation>Một Checkout đã thanh toán nhưng không cấp hạng, và chưa thấy gói đăng ký.</translation>
    </message>
    <message>
        <source>A checkout is complete, but its payment has not settled.</source>
        <translation>Một Checkout đã hoàn tất, nhưng tiền chưa về.</translation>
    </message>
    <message>
        <source>No subscription has been seen.</source>
        <translation>Chưa thấy gói đăng ký nào.</translation>
    </message>
    <message>
        <source>It has a price that no plan lists.</source>
        <translation>Có một giá không thuộc gói cước nào.</translation>
    </message>
    <message>
        <source>The checkout is paid. Its subscription has not been seen yet.</source>
        <translation>Checkout đã thanh toán. Chưa thấy gói đăng ký.</translation>
    </message>
    <message>
        <source>Trialing</source>
        <translation>Dùng thử</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Hoạt động</translation>
    </message>
    <message>
        <source>Lapsed</source>
        <translation>Mất quyền</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Tạm dừng</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Kết thúc</translation>
    </message>
    <message>
        <source>None</source>
        <comment>access</comment>
        <translation>Không có</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Mã giảm giá</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Giảm giá</translation>
    </message>
    <message>
        <source>Subscription</source>
        <translation>Gói đăng ký</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Lịch trình</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Hóa đơn</translation>
    </message>
    <message>
        <source>Invoice payment</source>
        <translation>Thanh toán hóa đơn</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Checkout</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>Khoản thu</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Hoàn tiền</translation>
    </message>
    <message>
        <source>Credit note</source>
        <translation>Phiếu ghi có</translation>
    </message>
    <message>
        <source>Dispute</source>
        <translation>Tranh chấp</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Đã hủy</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Hoàn tất</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Đã xóa</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Nháp</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Hết hạn</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Chưa hoàn tất</translation>
    </message>
    <message>
        <source>Never paid</source>
        <translation>Chưa từng trả</translation>
    </message>
    <message>
        <source>Past due</source>
        <translation>Quá hạn</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Đang chờ</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>Thành công</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Đã xóa nợ</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>Chưa trả</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Vô hiệu</translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 mỗi %n ngày</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n week(s)</source>
        <translation>
            <numerusform>%1 mỗi %n tuần</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n month(s)</source>
        <translation>
            <numerusform>%1 mỗi %n tháng</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n year(s)</source>
        <translation>
            <numerusform>%1 mỗi %n năm</numerusform>
        </translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Trong hạn</translation>
    </message>
    <message>
        <source>1–30 days</source>
        <translation>1–30 ngày</translation>
    </message>
    <message>
        <source>31–60 days</source>
        <translation>31–60 ngày</translation>
    </message>
    <message>
        <source>61–90 days</source>
        <translation>61–90 ngày</translation>
    </message>
    <message>
        <source>Over 90 days</source>
        <translation>Trên 90 ngày</translation>
    </message>
    <message>
        <source>Open invoices by days past due</source>
        <translation>Hóa đơn đang mở theo số ngày quá hạn</translation>
    </message>
    <message>
        <source>Invoices of %1: %2 in all, %3 reviewed, %4 flagged, %5 still to review.</source>
        <translation>Hóa đơn %1: tổng cộng %2, %3 đã rà soát, %4 gắn cờ, %5 còn cần rà soát.</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Bất thường</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Bất thường</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Chưa rà soát</translation>
    </message>
    <message>
        <source>Each exception</source>
        <translation>Từng bất thường</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Rà soát</translation>
    </message>
    <message>
        <source>Exceptions are those still open today, less those of invoices issued later.</source>
        <translation>Bất thường gồm các mục hôm nay vẫn mở, trừ các mục của hóa đơn phát hành sau đó.</translation>
    </message>
    <message>
        <source>The amount of %1 is too large to add up.</source>
        <translation>Số tiền của %1 quá lớn, không cộng được.</translation>
    </message>
    <message>
        <source>Founder and early-adopter prices against list</source>
        <translation>Giá sáng lập và giá đăng ký sớm so với giá niêm yết</translation>
    </message>
    <message>
        <source>Subscriptions</source>
        <translation>Gói đăng ký</translation>
    </message>
    <message>
        <source>They pay</source>
        <translation>Khách trả</translation>
    </message>
    <message>
        <source>At list</source>
        <translation>Niêm yết</translation>
    </message>
    <message>
        <source>Cost a month</source>
        <translation>Chi phí/tháng</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Chi phí/năm</translation>
    </message>
    <message>
        <source>Founder prices are compared by the month with today&apos;s list prices, before coupons and add-ons.</source>
        <translation>Giá sáng lập được so theo tháng với giá niêm yết hôm nay, chưa tính mã giảm giá và tiện ích.</translation>
    </message>
    <message numerus="yes">
        <source>It leaves out %Ln subscription(s) with no list price to compare.</source>
        <translation>
            <numerusform>Không tính %Ln gói đăng ký không có giá niêm yết để so.</numerusform>
        </translation>
    </message>
    <message>
        <source>New</source>
        <translation>Mới</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Mở rộng</translation>
    </message>
    <message>
        <source>Contraction</source>
        <translation>Thu hẹp</translation>
    </message>
    <message>
        <source>Churn</source>
        <translation>Rời bỏ</translation>
    </message>
    <message>
        <source>Reactivation</source>
        <translation>Quay lại</translation>
    </message>
    <message>
        <source>Paying since</source>
        <translation>Trả phí từ</translation>
    </message>
    <message>
        <source>MRR movements</source>
        <translation>Biến động MRR</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Đầu kỳ</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Cuối kỳ</translation>
    </message>
    <message>
        <source>Customers at start</source>
        <translation>Khách đầu kỳ</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Đã mất</translation>
    </message>
    <message>
        <source>Customer churn</source>
        <translation>Tỷ lệ mất khách</translation>
    </message>
    <message>
        <source>Gross MRR churn</source>
        <translation>Mất MRR gộp</translation>
    </message>
    <message>
        <source>Net MRR churn</source>
        <translation>Mất MRR ròng</translation>
    </message>
    <message>
        <source>MRR</source>
        <translation>MRR</translation>
    </message>
    <message>
        <source>Left out, as they cannot be valued</source>
        <translation>Không tính, vì không xác định được giá trị</translation>
    </message>
    <message>
        <source>MRR at each month&apos;s end</source>
        <translation>MRR cuối mỗi tháng</translation>
    </message>
    <message>
        <source>%1 (from invoices)</source>
        <translation>%1 (từ hóa đơn)</translation>
    </message>
    <message>
        <source>No app</source>
        <translation>Không có ứng dụng</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln subscription(s), the journal has no history of some of this time. There, MRR comes from the periods of invoice lines, or with no invoice, from the earliest state known.</source>
        <translation>
            <numerusform>Với %Ln gói đăng ký, sổ sự kiện thiếu lịch sử cho một phần thời gian này. Khi đó, MRR lấy từ kỳ của các dòng hóa đơn, hoặc từ trạng thái sớm nhất đã biết nếu không có hóa đơn.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>MRR leaves out %Ln subscription(s) for some of this time, for want of a price&apos;s tiers, its currency or a coupon. A full sync reads those.</source>
        <translation>
            <numerusform>MRR không tính %Ln gói đăng ký trong một phần thời gian này, vì thiếu bậc giá, tiền tệ của giá hoặc mã giảm giá. Đồng bộ toàn bộ sẽ đọc các thông tin đó.</numerusform>
        </translation>
    </message>
    <message>
        <source>MRR by currency</source>
        <translation>MRR theo tiền tệ</translation>
    </message>
    <message>
        <source>MRR by app</source>
        <translation>MRR theo ứng dụng</translation>
    </message>
    <message>
        <source>MRR by plan</source>
        <translation>MRR theo gói cước</translation>
    </message>
    <message>
        <source>The PDF could not be made (libharu error %1).</source>
        <translation>Không tạo được PDF (lỗi libharu %1).</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>Tính đến %1</translation>
    </message>
    <message>
        <source>times and months in %1</source>
        <translation>giờ và tháng theo %1</translation>
    </message>
    <message>
        <source>all apps</source>
        <translation>mọi ứng dụng</translation>
    </message>
    <message>
        <source>only %1</source>
        <translation>chỉ %1</translation>
    </message>
    <message>
        <source>Movements</source>
        <translation>Biến động</translation>
    </message>
    <message>
        <source>Aging</source>
        <translation>Tuổi nợ</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Doanh thu</translation>
    </message>
    <message>
        <source>Failed payments</source>
        <translation>Thanh toán lỗi</translation>
    </message>
    <message>
        <source>Founder prices</source>
        <translation>Giá sáng lập</translation>
    </message>
    <message>
        <source>Month end</source>
        <translation>Cuối tháng</translation>
    </message>
    <message>
        <source>There is no report named %1.</source>
        <translation>Không có báo cáo nào tên %1.</translation>
    </message>
    <message numerus="yes">
        <source>The latest changes of %Ln customer(s) are not in these figures yet.</source>
        <translation>
            <numerusform>Số liệu này chưa gồm thay đổi mới nhất của %Ln khách hàng.</numerusform>
        </translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Ngày</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Tiền tệ</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Tháng</translation>
    </message>
    <message>
        <source>And %1 more, which CSV and XLSX have.</source>
        <translation>Và %1 dòng nữa, có trong CSV và XLSX.</translation>
    </message>
    <message>
        <source>Invoiced</source>
        <translation>Đã lập HĐ</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>Đã thu</translation>
    </message>
    <message>
        <source>Refunded</source>
        <translation>Đã hoàn</translation>
    </message>
    <message>
        <source>Credited</source>
        <translation>Đã ghi có</translation>
    </message>
    <message>
        <source>Revenue by month</source>
        <translation>Doanh thu theo tháng</translation>
    </message>
    <message>
        <source>Invoiced includes tax, and both are before credit notes. What is voided comes off in the month it was voided.</source>
        <translation>Số đã lập hóa đơn gồm cả thuế, và cả hai đều chưa trừ phiếu ghi có. Khoản bị vô hiệu được trừ vào tháng bị vô hiệu.</translation>
    </message>
    <message>
        <source>Collected is what invoices and Checkout took, before fees and disputes. Refunded is every refund, and Credited leaves refunds out.</source>
        <translation>Đã thu là số tiền thu qua hóa đơn và Checkout, chưa trừ phí và tranh chấp. Đã hoàn là mọi khoản hoàn tiền, còn Đã ghi có không gồm hoàn tiền.</translation>
    </message>
    <message numerus="yes">
        <source>The refunds of %Ln charge(s) have no date, and are put at the charge&apos;s last event. A full sync reads their dates.</source>
        <translation>
            <numerusform>Các lần hoàn tiền của %Ln khoản thu không có ngày, nên được xếp vào sự kiện cuối của khoản thu. Đồng bộ toàn bộ sẽ đọc các ngày đó.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed payments by month of issue</source>
        <translation>Thanh toán lỗi theo tháng phát hành</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Đã thu hồi</translation>
    </message>
    <message>
        <source>Rate</source>
        <comment>the share that recovered</comment>
        <translation>Tỷ lệ</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>Có rủi ro</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Vẫn mở</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Bỏ thu</translation>
    </message>
    <message>
        <source>reviewed an invoice</source>
        <translation>đã rà soát một hóa đơn</translation>
    </message>
    <message>
        <source>flagged an invoice</source>
        <translation>đã gắn cờ một hóa đơn</translation>
    </message>
    <message>
        <source>undid a review</source>
        <translation>đã hoàn tác một lần rà soát</translation>
    </message>
    <message>
        <source>Mark the invoice %1 as reviewed</source>
        <translation>Đánh dấu hóa đơn %1 là đã rà soát</translation>
    </message>
    <message>
        <source>Flag the invoice %1</source>
        <translation>Gắn cờ hóa đơn %1</translation>
    </message>
    <message>
        <source>Undo the review of the invoice %1</source>
        <translation>Hoàn tác rà soát hóa đơn %1</translation>
    </message>
    <message>
        <source>Its total was %1.</source>
        <translation>Tổng tiền khi đó là %1.</translation>
    </message>
    <message>
        <source>Up to %1 invoices can be marked at a time.</source>
        <translation>Mỗi lần chỉ đánh dấu được tối đa %1 hóa đơn.</translation>
    </message>
    <message>
        <source>A note can be up to %1 characters long.</source>
        <translation>Ghi chú dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>There is no invoice %1.</source>
        <translation>Không có hóa đơn %1.</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Đã đổi</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Đã gắn cờ</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Đã rà soát</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Vấn đề</translation>
    </message>
    <message>
        <source>Billhook&apos;s value</source>
        <translation>Giá trị ở Billhook</translation>
    </message>
    <message>
        <source>The other value</source>
        <translation>Giá trị bên kia</translation>
    </message>
    <message>
        <source>The paid tiers of %1 are: %2.</source>
        <translation>Các hạng trả phí của %1 là: %2.</translation>
    </message>
    <message>
        <source>A grant can last up to 100 years.</source>
        <translation>Chỉ cấp hạng được tối đa 100 năm.</translation>
    </message>
    <message>
        <source>Give user %1 %2 until %3</source>
        <translation>Cấp %2 cho người dùng %1 đến %3</translation>
    </message>
    <message>
        <source>Nothing changes in Stripe, and nothing is billed.</source>
        <translation>Stripe không có gì thay đổi, và không tính phí.</translation>
    </message>
    <message>
        <source>No customer is known for this user id. Check its spelling.</source>
        <translation>Chưa biết khách hàng nào có ID người dùng này. Hãy kiểm tra lại ID.</translation>
    </message>
    <message>
        <source>The user has no grant.</source>
        <translation>Người dùng không có lượt cấp hạng nào.</translation>
    </message>
    <message>
        <source>End what was granted to user %1</source>
        <translation>Thu hồi hạng đã cấp cho người dùng %1</translation>
    </message>
    <message>
        <source>This customer belongs to no app yet, so the app is needed.</source>
        <translation>Khách hàng này chưa thuộc ứng dụng nào, nên cần nêu ứng dụng.</translation>
    </message>
    <message>
        <source>The customer is already linked to this user.</source>
        <translation>Khách hàng đã được liên kết với người dùng này.</translation>
    </message>
    <message>
        <source>Link %1 to user %2 of %3</source>
        <translation>Liên kết %1 với người dùng %2 của %3</translation>
    </message>
    <message>
        <source>%1, by email alone</source>
        <translation>%1, chỉ qua email</translation>
    </message>
    <message>
        <source>User %1 loses what this customer pays for.</source>
        <translation>Người dùng %1 sẽ mất những gì khách hàng này trả phí.</translation>
    </message>
    <message>
        <source>When the app&apos;s table was last read, it had no user %1.</source>
        <translation>Ở lần đọc gần nhất, bảng của ứng dụng không có người dùng %1.</translation>
    </message>
    <message>
        <source>Remove the link from %1 to user %2</source>
        <translation>Gỡ liên kết giữa %1 và người dùng %2</translation>
    </message>
    <message>
        <source>Its metadata, the app&apos;s table or its email then say whose it is.</source>
        <translation>Khi đó, metadata, bảng của ứng dụng hoặc email sẽ cho biết khách hàng thuộc về ai.</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Thêm ghi chú</translation>
    </message>
    <message>
        <source>Grant a tier</source>
        <translation>Cấp hạng</translation>
    </message>
    <message>
        <source>granted a tier</source>
        <translation>đã cấp hạng</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Đến</translation>
    </message>
    <message>
        <source>End the grant</source>
        <translation>Thu hồi hạng đã cấp</translation>
    </message>
    <message>
        <source>ended a grant</source>
        <translation>đã thu hồi hạng được cấp</translation>
    </message>
    <message>
        <source>Link to a user</source>
        <translation>Liên kết người dùng</translation>
    </message>
    <message>
        <source>linked the customer to a user</source>
        <translation>đã liên kết khách hàng với người dùng</translation>
    </message>
    <message>
        <source>User id</source>
        <translation>ID người dùng</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>Gỡ liên kết</translation>
    </message>
    <message>
        <source>removed a link to a user</source>
        <translation>đã gỡ liên kết với người dùng</translation>
    </message>
    <message>
        <source>added a note</source>
        <translation>đã thêm ghi chú</translation>
    </message>
    <message>
        <source>Ends on %1</source>
        <translation>Kết thúc vào %1</translation>
    </message>
    <message>
        <source>Renews on %1</source>
        <translation>Gia hạn vào %1</translation>
    </message>
    <message>
        <source>Cancel %1 now, and refund its last invoice</source>
        <translation>Hủy %1 ngay và hoàn tiền hóa đơn gần nhất</translation>
    </message>
    <message>
        <source>Cancel %1 now</source>
        <translation>Hủy %1 ngay</translation>
    </message>
    <message>
        <source>Ends now</source>
        <translation>Kết thúc ngay</translation>
    </message>
    <message>
        <source>Nothing is refunded.</source>
        <translation>Không hoàn tiền.</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Không thể hoàn tác.</translation>
    </message>
    <message>
        <source>A refund goes with cancelling now.</source>
        <translation>Chỉ hoàn tiền khi hủy ngay.</translation>
    </message>
    <message>
        <source>It has no running period, so it can only be cancelled now.</source>
        <translation>Không có kỳ nào đang chạy, nên chỉ có thể hủy ngay.</translation>
    </message>
    <message>
        <source>It is already set to end on %1.</source>
        <translation>Đã hẹn kết thúc vào %1 rồi.</translation>
    </message>
    <message>
        <source>Access lasts until then. It is not renewed, and nothing is refunded.</source>
        <translation>Quyền dùng còn đến lúc đó. Không gia hạn và không hoàn tiền.</translation>
    </message>
    <message>
        <source>It is not set to cancel.</source>
        <translation>Gói đăng ký chưa được hẹn hủy.</translation>
    </message>
    <message>
        <source>Undo the cancellation</source>
        <translation>Bỏ lệnh hủy</translation>
    </message>
    <message>
        <source>%1, since %2, %3 (%4)</source>
        <translation>%1, từ %2, %3 (%4)</translation>
    </message>
    <message>
        <source>The user is not billed twice.</source>
        <translation>Người dùng không bị tính phí hai lần.</translation>
    </message>
    <message>
        <source>No such subscription bills this user twice.</source>
        <translation>Không có gói đăng ký nào như vậy tính phí người dùng này hai lần.</translation>
    </message>
    <message>
        <source>The user keeps %1.</source>
        <translation>Người dùng vẫn giữ %1.</translation>
    </message>
    <message>
        <source>Cancel the subscription</source>
        <translation>Hủy gói đăng ký</translation>
    </message>
    <message>
        <source>cancelled the subscription</source>
        <translation>đã hủy gói đăng ký</translation>
    </message>
    <message>
        <source>Now, instead of at the end of the period</source>
        <translation>Ngay bây giờ, thay vì cuối kỳ</translation>
    </message>
    <message>
        <source>Also refund its last invoice</source>
        <translation>Hoàn tiền cả hóa đơn gần nhất</translation>
    </message>
    <message>
        <source>undid a cancellation</source>
        <translation>đã bỏ một lệnh hủy</translation>
    </message>
    <message>
        <source>Cancel and refund one</source>
        <translation>Hủy và hoàn tiền một gói</translation>
    </message>
    <message>
        <source>cancelled a second subscription</source>
        <translation>đã hủy gói đăng ký thứ hai</translation>
    </message>
    <message>
        <source>Cancel</source>
        <comment>a subscription</comment>
        <translation>Gói cần hủy</translation>
    </message>
    <message>
        <source>Sent again by %1: %2</source>
        <translation>%1 đã gửi lại: %2</translation>
    </message>
    <message>
        <source>Nothing was done, because something changed since the preview. Look at the new one.</source>
        <translation>Chưa thực hiện gì, vì đã có thay đổi sau khi xem trước. Hãy xem bản mới.</translation>
    </message>
    <message>
        <source>Nothing was done: %1</source>
        <translation>Chưa thực hiện gì: %1</translation>
    </message>
    <message>
        <source>This was already done on %1, as %2. To do it again, give another reason.</source>
        <translation>Việc này đã được làm vào %1, với mã %2. Để làm lại, hãy nêu lý do khác.</translation>
    </message>
    <message>
        <source>It is not known whether this was done. Billhook will find out, and trying again is safe. %1</source>
        <translation>Chưa rõ việc này đã xong hay chưa. Billhook sẽ xác minh, và bạn có thể yên tâm thử lại. %1</translation>
    </message>
    <message>
        <source>Only a part was done. %1</source>
        <translation>Chỉ xong một phần. %1</translation>
    </message>
    <message>
        <source>It was not done. %1</source>
        <translation>Chưa thực hiện được. %1</translation>
    </message>
    <message>
        <source>A reason of up to %1 characters is needed.</source>
        <translation>Cần nêu lý do, tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>This is live mode. To go ahead, confirm with &quot;%1&quot;.</source>
        <translation>Đây là chế độ thật. Để tiếp tục, hãy xác nhận bằng &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Tồn tại</translation>
    </message>
    <message>
        <source>It is not on trial.</source>
        <translation>Gói đăng ký không trong thời gian dùng thử.</translation>
    </message>
    <message>
        <source>The trial already runs to %1.</source>
        <translation>Thời gian dùng thử vốn đã đến %1.</translation>
    </message>
    <message>
        <source>Extend the trial to %1</source>
        <translation>Kéo dài dùng thử đến %1</translation>
    </message>
    <message>
        <source>Trial ends</source>
        <translation>Hết dùng thử</translation>
    </message>
    <message>
        <source>%1 off, once</source>
        <translation>Giảm %1, một lần</translation>
    </message>
    <message>
        <source>%1 off, for good</source>
        <translation>Giảm %1, vĩnh viễn</translation>
    </message>
    <message numerus="yes">
        <source>%1 off for %n month(s)</source>
        <translation>
            <numerusform>Giảm %1 trong %n tháng</numerusform>
        </translation>
    </message>
    <message>
        <source>The coupon %1 has expired, or is used up.</source>
        <translation>Mã giảm giá %1 đã hết hạn hoặc hết lượt.</translation>
    </message>
    <message>
        <source>Stripe has no coupon %1.</source>
        <translation>Stripe không có mã giảm giá %1.</translation>
    </message>
    <message>
        <source>The subscription already has this coupon.</source>
        <translation>Gói đăng ký đã có mã giảm giá này.</translation>
    </message>
    <message>
        <source>Apply the coupon %1</source>
        <translation>Áp dụng mã giảm giá %1</translation>
    </message>
    <message>
        <source>It takes the place of the present discount.</source>
        <translation>Mã này thay cho khoản giảm giá hiện tại.</translation>
    </message>
    <message>
        <source>Extend the trial</source>
        <translation>Kéo dài dùng thử</translation>
    </message>
    <message>
        <source>extended the trial</source>
        <translation>đã kéo dài dùng thử</translation>
    </message>
    <message>
        <source>Apply a coupon</source>
        <translation>Áp dụng mã giảm giá</translation>
    </message>
    <message>
        <source>applied a coupon</source>
        <translation>đã áp dụng mã giảm giá</translation>
    </message>
    <message>
        <source>The %1 must be a whole number from 1 to %2.</source>
        <translation>Giá trị %1 phải là số nguyên từ 1 đến %2.</translation>
    </message>
    <message>
        <source>%1 has passed.</source>
        <translation>%1 đã qua.</translation>
    </message>
    <message>
        <source>Stripe has no %1 %2.</source>
        <translation>Stripe không có %1 %2.</translation>
    </message>
    <message>
        <source>There is no customer %1.</source>
        <translation>Không có khách hàng %1.</translation>
    </message>
    <message>
        <source>This customer belongs to no app.</source>
        <translation>Khách hàng này không thuộc ứng dụng nào.</translation>
    </message>
    <message>
        <source>There is no customer %1. To name a user instead, add --app.</source>
        <translation>Không có khách hàng %1. Để chỉ định người dùng, hãy thêm --app.</translation>
    </message>
    <message>
        <source>This customer belongs to no user. Link it first.</source>
        <translation>Khách hàng này không thuộc người dùng nào. Hãy liên kết trước.</translation>
    </message>
    <message>
        <source>This customer has no running subscription.</source>
        <translation>Khách hàng này không có gói đăng ký đang chạy.</translation>
    </message>
    <message>
        <source>There is no subscription %1.</source>
        <translation>Không có gói đăng ký %1.</translation>
    </message>
    <message>
        <source>It takes one of the customer&apos;s invoices.</source>
        <translation>Cần chọn một hóa đơn của khách hàng.</translation>
    </message>
    <message>
        <source>There is no fix named %1.</source>
        <translation>Không có cách xử lý nào tên %1.</translation>
    </message>
    <message>
        <source>Only an email ties this customer to user %1. Link them first.</source>
        <translation>Khách hàng này chỉ gắn với người dùng %1 qua email. Hãy liên kết họ trước.</translation>
    </message>
    <message>
        <source>The customer was deleted.</source>
        <translation>Khách hàng đã bị xóa.</translation>
    </message>
    <message>
        <source>Make a link to the billing portal</source>
        <translation>Tạo liên kết tới cổng khách hàng</translation>
    </message>
    <message>
        <source>Whoever opens it can see this customer&apos;s invoices and change their billing. Stripe lets it expire soon.</source>
        <translation>Ai mở liên kết cũng có thể xem hóa đơn và đổi thông tin thanh toán của khách hàng này. Stripe sẽ sớm cho liên kết hết hạn.</translation>
    </message>
    <message>
        <source>The user already has a subscription. Change its plan instead.</source>
        <translation>Người dùng đã có gói đăng ký. Hãy đổi gói cước.</translation>
    </message>
    <message>
        <source>Make a checkout link for %1</source>
        <translation>Tạo liên kết Checkout cho %1</translation>
    </message>
    <message>
        <source>Nothing is charged until the customer pays there. It takes the place of any checkout that the user has open.</source>
        <translation>Chưa thu tiền cho đến khi khách hàng thanh toán ở đó. Liên kết này thay cho mọi Checkout người dùng đang mở.</translation>
    </message>
    <message>
        <source>The founder code is not valid, so the standard price applies.</source>
        <translation>Mã sáng lập không hợp lệ, nên áp dụng giá chuẩn.</translation>
    </message>
    <message>
        <source>Copy portal link</source>
        <translation>Chép liên kết cổng</translation>
    </message>
    <message>
        <source>made a portal link</source>
        <translation>đã tạo liên kết cổng khách hàng</translation>
    </message>
    <message>
        <source>Copy checkout link</source>
        <translation>Chép liên kết Checkout</translation>
    </message>
    <message>
        <source>made a checkout link</source>
        <translation>đã tạo liên kết Checkout</translation>
    </message>
    <message>
        <source>The invoice is %1.</source>
        <translation>Hóa đơn ở trạng thái %1.</translation>
    </message>
    <message>
        <source>Retry the payment of %1</source>
        <translation>Thử lại thanh toán %1</translation>
    </message>
    <message>
        <source>If the card is declined again, nothing changes.</source>
        <translation>Nếu thẻ lại bị từ chối, sẽ không có gì thay đổi.</translation>
    </message>
    <message>
        <source>Void %1</source>
        <translation>Vô hiệu hóa %1</translation>
    </message>
    <message>
        <source>It counts as never billed. This cannot be undone.</source>
        <translation>Hóa đơn được coi như chưa từng tính phí. Không thể hoàn tác.</translation>
    </message>
    <message>
        <source>Write off %1</source>
        <translation>Xóa nợ %1</translation>
    </message>
    <message>
        <source>It counts as bad debt, and can still be paid.</source>
        <translation>Hóa đơn được coi là nợ khó đòi, và vẫn có thể được trả.</translation>
    </message>
    <message>
        <source>Retry payment</source>
        <translation>Thử lại thanh toán</translation>
    </message>
    <message>
        <source>retried a payment</source>
        <translation>đã thử lại thanh toán</translation>
    </message>
    <message>
        <source>Void the invoice</source>
        <translation>Vô hiệu hóa hóa đơn</translation>
    </message>
    <message>
        <source>voided an invoice</source>
        <translation>đã vô hiệu một hóa đơn</translation>
    </message>
    <message>
        <source>Write off the invoice</source>
        <translation>Xóa nợ hóa đơn</translation>
    </message>
    <message>
        <source>wrote off an invoice</source>
        <translation>đã xóa nợ một hóa đơn</translation>
    </message>
    <message>
        <source>The subscription has no item with the price %1.</source>
        <translation>Gói đăng ký không có mục nào có giá %1.</translation>
    </message>
    <message>
        <source>A metered price has no quantity.</source>
        <translation>Giá theo mức sử dụng không có số lượng.</translation>
    </message>
    <message>
        <source>The quantity is already %1.</source>
        <translation>Số lượng đã là %1.</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>Đổi thành %1</translation>
    </message>
    <message>
        <source>The subscription already has this price. Change its quantity instead.</source>
        <translation>Gói đăng ký đã có giá này. Hãy đổi số lượng.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Thêm %1</translation>
    </message>
    <message>
        <source>Add-on</source>
        <translation>Tiện ích</translation>
    </message>
    <message>
        <source>That is the plan itself. Change the plan, or cancel.</source>
        <translation>Đó chính là gói cước. Hãy đổi gói cước, hoặc hủy.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Gỡ %1</translation>
    </message>
    <message>
        <source>It has no add-on.</source>
        <translation>Không có tiện ích nào.</translation>
    </message>
    <message>
        <source>Change quantity</source>
        <translation>Đổi số lượng</translation>
    </message>
    <message>
        <source>changed a quantity</source>
        <translation>đã đổi số lượng</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Mục</translation>
    </message>
    <message>
        <source>Add an add-on</source>
        <translation>Thêm tiện ích</translation>
    </message>
    <message>
        <source>added an add-on</source>
        <translation>đã thêm tiện ích</translation>
    </message>
    <message>
        <source>Remove an add-on</source>
        <translation>Gỡ tiện ích</translation>
    </message>
    <message>
        <source>removed an add-on</source>
        <translation>đã gỡ tiện ích</translation>
    </message>
    <message>
        <source>It is already paused.</source>
        <translation>Gói đăng ký đã tạm dừng rồi.</translation>
    </message>
    <message>
        <source>Pause payments, and keep access</source>
        <translation>Tạm dừng thanh toán, giữ quyền dùng</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Thanh toán</translation>
    </message>
    <message>
        <source>Paused until %1</source>
        <translation>Tạm dừng đến %1</translation>
    </message>
    <message>
        <source>Paused until resumed</source>
        <translation>Tạm dừng đến khi tiếp tục</translation>
    </message>
    <message>
        <source>Each invoice in that time is voided. One that is already open is still collected.</source>
        <translation>Mọi hóa đơn trong thời gian đó sẽ bị vô hiệu. Hóa đơn đang mở vẫn được thu.</translation>
    </message>
    <message>
        <source>Only an active subscription can be paused, unless it keeps access.</source>
        <translation>Chỉ tạm dừng được gói đăng ký đang hoạt động, trừ khi giữ quyền dùng.</translation>
    </message>
    <message>
        <source>Pause the subscription</source>
        <translation>Tạm dừng gói đăng ký</translation>
    </message>
    <message>
        <source>Access stops now, and nothing is billed until it is resumed.</source>
        <translation>Quyền dùng ngừng ngay, và không tính phí cho đến khi tiếp tục.</translation>
    </message>
    <message>
        <source>The credit counts from the second of pausing, so it can be a little less.</source>
        <translation>Khoản ghi có được tính từ giây tạm dừng, nên có thể thấp hơn một chút.</translation>
    </message>
    <message>
        <source>It is not paused.</source>
        <translation>Gói đăng ký không bị tạm dừng.</translation>
    </message>
    <message>
        <source>Resume payments</source>
        <translation>Tiếp tục thanh toán</translation>
    </message>
    <message>
        <source>Resume the subscription</source>
        <translation>Tiếp tục gói đăng ký</translation>
    </message>
    <message>
        <source>A new billing period begins now.</source>
        <translation>Kỳ thanh toán mới bắt đầu ngay.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Tạm dừng</translation>
    </message>
    <message>
        <source>paused the subscription</source>
        <translation>đã tạm dừng gói đăng ký</translation>
    </message>
    <message>
        <source>Keep access, and only stop collecting payments</source>
        <translation>Giữ quyền dùng, chỉ ngừng thu tiền</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Tiếp tục</translation>
    </message>
    <message>
        <source>resumed the subscription</source>
        <translation>đã tiếp tục gói đăng ký</translation>
    </message>
    <message>
        <source>Wait for the end of the period, with no proration</source>
        <translation>Chờ đến cuối kỳ, không tính theo tỷ lệ</translation>
    </message>
    <message>
        <source>The subscription is set to cancel. Undo that first.</source>
        <translation>Gói đăng ký đã hẹn hủy. Hãy bỏ lệnh hủy trước.</translation>
    </message>
    <message>
        <source>The subscription is already on this price.</source>
        <translation>Gói đăng ký đang dùng giá này rồi.</translation>
    </message>
    <message>
        <source>Change to %1, on %2</source>
        <translation>Đổi sang %1, vào %2</translation>
    </message>
    <message>
        <source>Change to %1, now</source>
        <translation>Đổi sang %1 ngay</translation>
    </message>
    <message>
        <source>The new plan has no founder price, so the founder rate ends.</source>
        <translation>Gói cước mới không có giá sáng lập, nên ưu đãi sáng lập sẽ chấm dứt.</translation>
    </message>
    <message>
        <source>The plan is for the first %1 subscribers. A fix is not held to that limit.</source>
        <translation>Gói cước dành cho %1 người đăng ký đầu tiên. Thao tác xử lý không bị giới hạn này ràng buộc.</translation>
    </message>
    <message>
        <source>It is already on a founder price.</source>
        <translation>Gói đăng ký đang dùng giá sáng lập rồi.</translation>
    </message>
    <message>
        <source>Its plan has no founder price.</source>
        <translation>Gói cước không có giá sáng lập.</translation>
    </message>
    <message>
        <source>No change is scheduled.</source>
        <translation>Không có thay đổi nào được lên lịch.</translation>
    </message>
    <message>
        <source>Drop the scheduled change</source>
        <translation>Bỏ thay đổi đã lên lịch</translation>
    </message>
    <message>
        <source>The subscription goes on as it is now.</source>
        <translation>Gói đăng ký tiếp tục như hiện tại.</translation>
    </message>
    <message>
        <source>It belongs to no app.</source>
        <translation>Không thuộc ứng dụng nào.</translation>
    </message>
    <message>
        <source>Change plan</source>
        <translation>Đổi gói cước</translation>
    </message>
    <message>
        <source>changed the plan</source>
        <translation>đã đổi gói cước</translation>
    </message>
    <message>
        <source>Move to the founder price</source>
        <translation>Chuyển sang giá sáng lập</translation>
    </message>
    <message>
        <source>gave the founder price</source>
        <translation>đã áp dụng giá sáng lập</translation>
    </message>
    <message>
        <source>dropped a scheduled change</source>
        <translation>đã bỏ một thay đổi đã lên lịch</translation>
    </message>
    <message>
        <source>An id of up to %1 characters is needed.</source>
        <translation>Cần một ID, tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>%1: this is needed.</source>
        <translation>%1: bắt buộc.</translation>
    </message>
    <message>
        <source>%1: it can be up to %2 characters long.</source>
        <translation>%1: dài tối đa %2 ký tự.</translation>
    </message>
    <message>
        <source>%1 has no option %2.</source>
        <translation>%1 không có tùy chọn %2.</translation>
    </message>
    <message>
        <source>This customer has more than one subscription. Name one of %1.</source>
        <translation>Khách hàng này có nhiều gói đăng ký. Hãy chọn một trong %1.</translation>
    </message>
    <message>
        <source>%1 already did this on %2: %3.</source>
        <translation>%1 đã làm việc này vào %2: %3.</translation>
    </message>
    <message>
        <source>The outcome of %1 (%2) is not known yet. Try again in a few minutes.</source>
        <translation>Chưa rõ kết quả của %1 (%2). Hãy thử lại sau vài phút.</translation>
    </message>
    <message>
        <source>Stripe did not answer the last try. Sending it again cannot act twice.</source>
        <translation>Stripe không trả lời lần thử trước. Gửi lại sẽ không bị thực hiện hai lần.</translation>
    </message>
    <message>
        <source>The backup of %1 has left %2 on %3. Wherever it is now, it holds the details.</source>
        <translation>Bản sao lưu lúc %1 không còn ở %2 trên %3. Dù đang ở đâu, nó vẫn chứa các thông tin này.</translation>
    </message>
    <message>
        <source>The backup of %1 still holds the details: %2 on %3.</source>
        <translation>Bản sao lưu lúc %1 vẫn chứa các thông tin này: %2 trên %3.</translation>
    </message>
    <message>
        <source>Amounts, dates, ids and access stay. Stripe and your apps keep their own records.</source>
        <translation>Số tiền, ngày, ID và quyền dùng được giữ lại. Stripe và các ứng dụng của bạn vẫn giữ hồ sơ riêng.</translation>
    </message>
    <message>
        <source>Only the email ties this customer to a user of %1, so they are linked instead.</source>
        <translation>Khách hàng này chỉ gắn với một người dùng của %1 qua email, nên họ sẽ được liên kết để thay thế.</translation>
    </message>
    <message>
        <source>The user&apos;s id in %1 is an email, and it stays.</source>
        <translation>ID của người dùng trong %1 là email, và sẽ được giữ lại.</translation>
    </message>
    <message>
        <source>These have the same email or user, and need a purge of their own: %1.</source>
        <translation>Các khách hàng sau có cùng email hoặc người dùng, và cần xóa sạch riêng: %1.</translation>
    </message>
    <message>
        <source>Only an admin can purge a customer.</source>
        <translation>Chỉ quản trị viên mới có thể xóa sạch thông tin khách hàng.</translation>
    </message>
    <message>
        <source>A purge takes the customer&apos;s own id, which is %1.</source>
        <translation>Xóa sạch cần ID của chính khách hàng, là %1.</translation>
    </message>
    <message>
        <source>Remove this person&apos;s details for good</source>
        <translation>Xóa vĩnh viễn thông tin của người này</translation>
    </message>
    <message>
        <source>Names, emails, addresses, card details and notes go from everywhere, and Stripe&apos;s events do not bring them back. This cannot be undone.</source>
        <translation>Tên, email, địa chỉ, thông tin thẻ và ghi chú sẽ bị xóa ở mọi nơi, và sự kiện của Stripe sẽ không đưa chúng trở lại. Không thể hoàn tác.</translation>
    </message>
    <message>
        <source>They were purged after the restored backup was made.</source>
        <translation>Thông tin đã được xóa sạch sau thời điểm tạo bản sao lưu vừa khôi phục.</translation>
    </message>
    <message>
        <source>Purge personal details</source>
        <translation>Xóa sạch thông tin cá nhân</translation>
    </message>
    <message>
        <source>purged the personal details</source>
        <translation>đã xóa sạch thông tin cá nhân</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Và %1 mục nữa.</translation>
    </message>
    <message>
        <source>Billhook already agrees with Stripe.</source>
        <translation>Billhook đã khớp với Stripe.</translation>
    </message>
    <message>
        <source>Webhooks about this never arrived. Nothing changes in Stripe.</source>
        <translation>Webhook về mục này chưa từng đến. Stripe không có gì thay đổi.</translation>
    </message>
    <message>
        <source>Stripe gives a %1 only with what it applies to.</source>
        <translation>Stripe chỉ trả về %1 cùng với đối tượng được áp dụng.</translation>
    </message>
    <message>
        <source>%1 is not the id of anything that Billhook mirrors.</source>
        <translation>%1 không phải ID của loại đối tượng mà Billhook đồng bộ.</translation>
    </message>
    <message>
        <source>Billhook has no object %1.</source>
        <translation>Billhook không có đối tượng %1.</translation>
    </message>
    <message>
        <source>It is already deleted.</source>
        <translation>Đã bị xóa rồi.</translation>
    </message>
    <message>
        <source>Mark the %1 %2 as deleted</source>
        <translation>Đánh dấu %1 %2 là đã xóa</translation>
    </message>
    <message>
        <source>There is no failed event %1.</source>
        <translation>Không có sự kiện thất bại %1.</translation>
    </message>
    <message>
        <source>Replay the event %1</source>
        <translation>Chạy lại sự kiện %1</translation>
    </message>
    <message>
        <source>Reconcile a Checkout Session</source>
        <translation>Đối soát Checkout Session</translation>
    </message>
    <message>
        <source>reconciled a checkout</source>
        <translation>đã đối soát một Checkout</translation>
    </message>
    <message>
        <source>Mark as deleted</source>
        <translation>Đánh dấu đã xóa</translation>
    </message>
    <message>
        <source>marked an object as deleted</source>
        <translation>đã đánh dấu một đối tượng là đã xóa</translation>
    </message>
    <message>
        <source>Replay the event</source>
        <translation>Chạy lại sự kiện</translation>
    </message>
    <message>
        <source>replayed an event</source>
        <translation>đã chạy lại một sự kiện</translation>
    </message>
    <message>
        <source>the users table of %1: %2</source>
        <translation>bảng người dùng của %1: %2</translation>
    </message>
    <message>
        <source>Nothing has been paid on the invoice.</source>
        <translation>Hóa đơn chưa được trả khoản nào.</translation>
    </message>
    <message>
        <source>It takes a paid invoice or a charge.</source>
        <translation>Cần một hóa đơn đã trả hoặc một khoản thu.</translation>
    </message>
    <message>
        <source>Nothing was paid on it through Stripe.</source>
        <translation>Chưa có khoản nào được trả qua Stripe.</translation>
    </message>
    <message>
        <source>Nothing is left to refund.</source>
        <translation>Không còn gì để hoàn.</translation>
    </message>
    <message>
        <source>Refund %1 of %2</source>
        <translation>Hoàn %1 cho %2</translation>
    </message>
    <message>
        <source>A subscription goes on, with its access. A refund cannot be undone.</source>
        <translation>Gói đăng ký vẫn tiếp tục, cùng quyền dùng. Không thể hoàn tác việc hoàn tiền.</translation>
    </message>
    <message>
        <source>The invoice bills nothing.</source>
        <translation>Hóa đơn không tính khoản phí nào.</translation>
    </message>
    <message>
        <source>The invoice&apos;s total is only %1.</source>
        <translation>Tổng hóa đơn chỉ có %1.</translation>
    </message>
    <message>
        <source>Credit %1 on %2</source>
        <translation>Ghi có %1 cho %2</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>Còn nợ</translation>
    </message>
    <message>
        <source>Stripe emails it to the customer.</source>
        <translation>Stripe sẽ gửi email cho khách hàng.</translation>
    </message>
    <message>
        <source>No email is sent.</source>
        <translation>Không gửi email.</translation>
    </message>
    <message>
        <source>This customer has never been billed, so the currency is needed.</source>
        <translation>Khách hàng này chưa từng được tính phí, nên cần nêu tiền tệ.</translation>
    </message>
    <message>
        <source>This customer is billed in %1.</source>
        <translation>Khách hàng này được tính phí bằng %1.</translation>
    </message>
    <message>
        <source>Credit the balance with %1</source>
        <translation>Ghi có %1 vào số dư</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Dư có</translation>
    </message>
    <message>
        <source>It is taken off the next invoices.</source>
        <translation>Khoản này được trừ vào các hóa đơn tiếp theo.</translation>
    </message>
    <message>
        <source>invoice %1</source>
        <translation>hóa đơn %1</translation>
    </message>
    <message>
        <source>Only %1 is left to refund.</source>
        <translation>Chỉ còn %1 để hoàn.</translation>
    </message>
    <message>
        <source>Refund</source>
        <comment>to pay back</comment>
        <translation>Hoàn tiền</translation>
    </message>
    <message>
        <source>gave a refund</source>
        <translation>đã hoàn tiền</translation>
    </message>
    <message>
        <source>Amount, if not all</source>
        <translation>Số tiền, nếu chỉ một phần</translation>
    </message>
    <message>
        <source>Issue a credit note</source>
        <translation>Phát hành phiếu ghi có</translation>
    </message>
    <message>
        <source>issued a credit note</source>
        <translation>đã phát hành phiếu ghi có</translation>
    </message>
    <message>
        <source>Refund what was paid, instead of crediting the balance</source>
        <translation>Hoàn lại số đã trả, thay vì ghi có vào số dư</translation>
    </message>
    <message>
        <source>Have Stripe email it to the customer</source>
        <translation>Để Stripe gửi email cho khách hàng</translation>
    </message>
    <message>
        <source>Credit the balance</source>
        <translation>Ghi có vào số dư</translation>
    </message>
    <message>
        <source>credited the balance</source>
        <translation>đã ghi có vào số dư</translation>
    </message>
    <message>
        <source>There is no such finding about %1 any more.</source>
        <translation>Không còn vấn đề này về %1 nữa.</translation>
    </message>
    <message>
        <source>It is already dismissed.</source>
        <translation>Vấn đề đã được ẩn rồi.</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Vấn đề đang mở.</translation>
    </message>
    <message>
        <source>Dismiss the finding &quot;%1&quot;</source>
        <translation>Ẩn vấn đề &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Reopen the finding &quot;%1&quot;</source>
        <translation>Mở lại vấn đề &quot;%1&quot;</translation>
    </message>
    <message>
        <source>The price belongs to no app yet, so the app is needed.</source>
        <translation>Giá chưa thuộc ứng dụng nào, nên cần nêu ứng dụng.</translation>
    </message>
    <message>
        <source>%1 has no plans. Set metadata.tier on the price&apos;s product in Stripe instead.</source>
        <translation>%1 không có gói cước. Hãy đặt metadata.tier cho sản phẩm của giá này trong Stripe.</translation>
    </message>
    <message>
        <source>The plans of %1 are: %2.</source>
        <translation>Các gói cước của %1 là: %2.</translation>
    </message>
    <message>
        <source>Count %1 as the plan %2 of %3</source>
        <translation>Tính %1 là gói cước %2 của %3</translation>
    </message>
    <message>
        <source>Tier of the price</source>
        <translation>Hạng của giá</translation>
    </message>
    <message numerus="yes">
        <source>It holds for %Ln subscription(s) now. The price is recognised, but not put on sale.</source>
        <translation>
            <numerusform>Hiện áp dụng cho %Ln gói đăng ký. Giá được nhận diện, nhưng không được mở bán.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, since %2, paying</source>
        <translation>%1, từ %2, đang trả phí</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>%1, từ %2</translation>
    </message>
    <message>
        <source>The user&apos;s customers are: %1.</source>
        <translation>Các khách hàng của người dùng là: %1.</translation>
    </message>
    <message>
        <source>Use %1 for new checkouts of user %2</source>
        <translation>Dùng %1 cho các Checkout mới của người dùng %2</translation>
    </message>
    <message>
        <source>New checkouts</source>
        <translation>Checkout mới</translation>
    </message>
    <message>
        <source>The other customers stay, and their subscriptions still count.</source>
        <translation>Các khách hàng khác vẫn còn, và gói đăng ký của họ vẫn được tính.</translation>
    </message>
    <message>
        <source>Stripe takes no usage that is over 35 days old. Dismiss the finding.</source>
        <translation>Stripe không nhận mức sử dụng cũ hơn 35 ngày. Hãy ẩn vấn đề.</translation>
    </message>
    <message>
        <source>Send the usage of %1 %2 again</source>
        <translation>Gửi lại mức sử dụng %1 %2</translation>
    </message>
    <message>
        <source>If Stripe has it after all, it is billed twice. Check the meter in Stripe&apos;s Dashboard first.</source>
        <translation>Nếu thực ra Stripe đã có, khoản này sẽ bị tính phí hai lần. Hãy kiểm tra bộ đo trong Stripe Dashboard trước.</translation>
    </message>
    <message>
        <source>A running console or server sends it.</source>
        <translation>Bảng điều khiển hoặc máy chủ đang chạy sẽ gửi.</translation>
    </message>
    <message>
        <source>If the first try did reach Stripe, this acts twice. Check Stripe&apos;s Dashboard first.</source>
        <translation>Nếu lần thử đầu đã tới Stripe, việc này sẽ bị thực hiện hai lần. Hãy kiểm tra Stripe Dashboard trước.</translation>
    </message>
    <message>
        <source>Map the price to a plan</source>
        <translation>Gán giá vào gói cước</translation>
    </message>
    <message>
        <source>mapped a price to a plan</source>
        <translation>đã gán một giá vào gói cước</translation>
    </message>
    <message>
        <source>Choose the customer for checkouts</source>
        <translation>Chọn khách hàng cho Checkout</translation>
    </message>
    <message>
        <source>chose the customer for checkouts</source>
        <translation>đã chọn khách hàng cho Checkout</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Gửi lại</translation>
    </message>
    <message>
        <source>sent something again</source>
        <translation>đã gửi lại một mục</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ẩn</translation>
    </message>
    <message>
        <source>dismissed a finding</source>
        <translation>đã ẩn một vấn đề</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Mở lại</translation>
    </message>
    <message>
        <source>reopened a finding</source>
        <translation>đã mở lại một vấn đề</translation>
    </message>
    <message>
        <source>The app has no users table linked.</source>
        <translation>Ứng dụng chưa liên kết bảng người dùng.</translation>
    </message>
    <message>
        <source>Billhook has only a CSV export of the app&apos;s table. Correct the row in the app.</source>
        <translation>Billhook chỉ có bản xuất CSV của bảng ứng dụng. Hãy sửa dòng đó trong ứng dụng.</translation>
    </message>
    <message>
        <source>The link to the app&apos;s table is read-only. Allow writing in Apps and prices.</source>
        <translation>Liên kết tới bảng của ứng dụng là chỉ đọc. Hãy bật quyền ghi trong Ứng dụng và giá.</translation>
    </message>
    <message>
        <source>The app&apos;s table has no user %1.</source>
        <translation>Bảng của ứng dụng không có người dùng %1.</translation>
    </message>
    <message>
        <source>Correct user %1 in the table %2</source>
        <translation>Sửa người dùng %1 trong bảng %2</translation>
    </message>
    <message>
        <source>The row has changed since it was read, or this database user may not change it.</source>
        <translation>Dòng đã thay đổi sau khi đọc, hoặc người dùng cơ sở dữ liệu này không được phép sửa.</translation>
    </message>
    <message>
        <source>The user pays a price that no plan lists, so their row is not lowered. Map the price first.</source>
        <translation>Người dùng trả một giá không thuộc gói cước nào, nên dòng của họ không bị hạ hạng. Hãy gán giá trước.</translation>
    </message>
    <message>
        <source>The row names %1, which pays but belongs to no user. Link it first.</source>
        <translation>Dòng này nêu %1, đang trả phí nhưng không thuộc người dùng nào. Hãy liên kết trước.</translation>
    </message>
    <message>
        <source>The app&apos;s row is already right.</source>
        <translation>Dòng của ứng dụng đã đúng rồi.</translation>
    </message>
    <message>
        <source>The user loses what the app gives them now. If that was a gift, grant the tier instead.</source>
        <translation>Người dùng sẽ mất những gì ứng dụng đang cho họ. Nếu đó là quà tặng, hãy cấp hạng thay vì sửa.</translation>
    </message>
    <message>
        <source>This workspace has no Stripe key, so this goes by the events that it has.</source>
        <translation>Không gian làm việc này không có khóa Stripe, nên chỉ dựa trên các sự kiện hiện có.</translation>
    </message>
    <message>
        <source>The app has its rows kept current.</source>
        <translation>Các dòng của ứng dụng được tự động cập nhật.</translation>
    </message>
    <message>
        <source>No app %1 has a PostgreSQL or SQLite table linked.</source>
        <translation>Không có ứng dụng %1 nào liên kết với bảng PostgreSQL hoặc SQLite.</translation>
    </message>
    <message>
        <source>Writing is off, fixes or current.</source>
        <translation>Quyền ghi phải là off, fixes hoặc current.</translation>
    </message>
    <message>
        <source>It is already set that way.</source>
        <translation>Đã được đặt như vậy rồi.</translation>
    </message>
    <message>
        <source>Change what Billhook may write to the table %1</source>
        <translation>Đổi những gì Billhook được ghi vào bảng %1</translation>
    </message>
    <message>
        <source>It changes one row at a time, and only in: %1.</source>
        <translation>Mỗi lần chỉ đổi một dòng, và chỉ trong: %1.</translation>
    </message>
    <message>
        <source>The rows of %1 are not being kept current. %2</source>
        <translation>Các dòng của %1 hiện không được tự động cập nhật. %2</translation>
    </message>
    <message>
        <source>Correct the app&apos;s row</source>
        <translation>Sửa dòng của ứng dụng</translation>
    </message>
    <message>
        <source>corrected the app&apos;s row</source>
        <translation>đã sửa dòng của ứng dụng</translation>
    </message>
    <message>
        <source>Allow or stop writing</source>
        <translation>Bật/tắt quyền ghi</translation>
    </message>
    <message>
        <source>changed what may be written to an app&apos;s table</source>
        <translation>đã đổi quyền ghi vào bảng của ứng dụng</translation>
    </message>
    <message>
        <source>A later look found no trace of it.</source>
        <translation>Lần kiểm tra sau đó không thấy dấu vết nào.</translation>
    </message>
    <message>
        <source>The answer was lost, and a later look found it done.</source>
        <translation>Phản hồi bị mất, và lần kiểm tra sau đó thấy đã xong.</translation>
    </message>
    <message>
        <source>It was cut off before the file&apos;s free space was wiped. Purge again.</source>
        <translation>Bị ngắt trước khi vùng trống của tệp được xóa. Hãy xóa sạch lần nữa.</translation>
    </message>
    <message>
        <source>A later look found only its first steps done.</source>
        <translation>Lần kiểm tra sau đó thấy chỉ xong các bước đầu.</translation>
    </message>
    <message>
        <source>A pause</source>
        <translation>Một đợt tạm dừng</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, từ %2</translation>
    </message>
    <message>
        <source>Discount: %1</source>
        <translation>Giảm giá: %1</translation>
    </message>
    <message>
        <source>Tax: %1</source>
        <translation>Thuế: %1</translation>
    </message>
    <message>
        <source>From the customer&apos;s balance: %1</source>
        <translation>Từ số dư của khách hàng: %1</translation>
    </message>
    <message>
        <source>This customer is sent an invoice, and no card is charged.</source>
        <translation>Khách hàng này được gửi hóa đơn, không thu qua thẻ.</translation>
    </message>
    <message>
        <source>The subscription is paused. Resume it first.</source>
        <translation>Gói đăng ký đang tạm dừng. Hãy tiếp tục gói trước.</translation>
    </message>
    <message>
        <source>Its first payment has not gone through.</source>
        <translation>Lần thanh toán đầu chưa thành công.</translation>
    </message>
    <message>
        <source>The subscription has no items.</source>
        <translation>Gói đăng ký không có mục nào.</translation>
    </message>
    <message>
        <source>metered</source>
        <translation>theo mức sử dụng</translation>
    </message>
    <message>
        <source>founder rate</source>
        <translation>giá sáng lập</translation>
    </message>
    <message>
        <source>A change is scheduled (%1), and would undo this one. Drop the scheduled change first.</source>
        <translation>Một thay đổi đã lên lịch (%1) sẽ đảo ngược thay đổi này. Hãy bỏ thay đổi đã lên lịch trước.</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Đã lên lịch</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Đã bỏ</translation>
    </message>
    <message>
        <source>No further invoice is due.</source>
        <translation>Không còn hóa đơn nào sắp tới.</translation>
    </message>
    <message>
        <source>Usage from now until then comes on top.</source>
        <translation>Mức sử dụng từ nay đến lúc đó được tính thêm.</translation>
    </message>
    <message>
        <source>It has no rows, or none that Billhook may see.</source>
        <translation>Bảng không có dòng nào, hoặc không có dòng nào Billhook được xem.</translation>
    </message>
    <message>
        <source>user %1 of %2: more than one row has this id, and they differ</source>
        <translation>người dùng %1 của %2: nhiều dòng có ID này, và chúng khác nhau</translation>
    </message>
    <message>
        <source>More than one row of the app&apos;s table has the id %1.</source>
        <translation>Nhiều dòng trong bảng của ứng dụng có ID %1.</translation>
    </message>
    <message>
        <source>Give a postgresql:// address, an SQLite file or a CSV file.</source>
        <translation>Hãy cung cấp địa chỉ postgresql://, tệp SQLite hoặc tệp CSV.</translation>
    </message>
    <message>
        <source>Of databases, only PostgreSQL and SQLite can be linked. Export any other as CSV.</source>
        <translation>Chỉ liên kết được cơ sở dữ liệu PostgreSQL và SQLite. Loại khác hãy xuất ra CSV.</translation>
    </message>
    <message>
        <source>Link the app&apos;s users table</source>
        <translation>Liên kết bảng người dùng của ứng dụng</translation>
    </message>
    <message>
        <source>Unlink the app&apos;s users table</source>
        <translation>Gỡ liên kết bảng người dùng của ứng dụng</translation>
    </message>
    <message>
        <source>linked a users table</source>
        <translation>đã liên kết bảng người dùng</translation>
    </message>
    <message>
        <source>unlinked a users table</source>
        <translation>đã gỡ liên kết bảng người dùng</translation>
    </message>
    <message>
        <source>No app %1 has a users table linked.</source>
        <translation>Không có ứng dụng %1 nào liên kết với bảng người dùng.</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Chỉ đọc</translation>
    </message>
    <message>
        <source>Fixes may correct a row</source>
        <translation>Thao tác xử lý được sửa dòng</translation>
    </message>
    <message>
        <source>Fixes may correct a row, and rows are kept current as events arrive</source>
        <translation>Thao tác xử lý được sửa dòng, và các dòng tự cập nhật khi có sự kiện</translation>
    </message>
    <message>
        <source>this is not a text file; export the table as CSV</source>
        <translation>đây không phải tệp văn bản; hãy xuất bảng ra CSV</translation>
    </message>
    <message>
        <source>the quote that opens on line %1 never closes</source>
        <translation>dấu nháy mở ở dòng %1 không được đóng</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2; a separator in a value needs quotes</source>
        <translation>có %1 ô, còn tiêu đề có %2; giá trị chứa dấu phân cách cần đặt trong dấu nháy</translation>
    </message>
    <message>
        <source>it has no user id</source>
        <translation>không có ID người dùng</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the user id to %1; export it as text</source>
        <translation>bảng tính đã làm tròn ID người dùng thành %1; hãy xuất dạng văn bản</translation>
    </message>
    <message>
        <source>it ends before its tier</source>
        <translation>kết thúc trước cột hạng</translation>
    </message>
    <message>
        <source>this file is empty</source>
        <translation>tệp này trống</translation>
    </message>
    <message>
        <source>The server has too many large requests at once. Try again.</source>
        <translation>Máy chủ đang có quá nhiều yêu cầu lớn cùng lúc. Hãy thử lại.</translation>
    </message>
    <message>
        <source>The request was not finished in time.</source>
        <translation>Yêu cầu không hoàn tất kịp thời.</translation>
    </message>
    <message>
        <source>This is not a well-formed HTTP/1 request.</source>
        <translation>Đây không phải yêu cầu HTTP/1 đúng định dạng.</translation>
    </message>
    <message>
        <source>The headers are larger than %1 KiB.</source>
        <translation>Các header lớn hơn %1 KiB.</translation>
    </message>
    <message>
        <source>The body is larger than %1 MiB.</source>
        <translation>Nội dung lớn hơn %1 MiB.</translation>
    </message>
    <message>
        <source>%1 holds no certificate as PEM.</source>
        <translation>%1 không chứa chứng chỉ dạng PEM.</translation>
    </message>
    <message>
        <source>%1 is not the certificate&apos;s private key, as PEM with no passphrase.</source>
        <translation>%1 không phải khóa riêng của chứng chỉ, ở dạng PEM không có mật khẩu.</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>Không thể nhận tại %1:%2: %3.</translation>
    </message>
    <message>
        <source>another program is using that port</source>
        <translation>một chương trình khác đang dùng cổng đó</translation>
    </message>
    <message>
        <source>The sandbox cannot use %1: %2</source>
        <translation>Sandbox không dùng được %1: %2</translation>
    </message>
    <message>
        <source>The user id is empty.</source>
        <translation>ID người dùng trống.</translation>
    </message>
    <message>
        <source>There is no customer %1 in this workspace.</source>
        <translation>Không có khách hàng %1 trong không gian làm việc này.</translation>
    </message>
    <message>
        <source>There is already an app with the id %1.</source>
        <translation>Đã có ứng dụng mang ID %1.</translation>
    </message>
    <message>
        <source>Someone else has changed this app meanwhile. Revert, and make your changes again.</source>
        <translation>Người khác vừa thay đổi ứng dụng này. Hãy hoàn nguyên rồi sửa lại.</translation>
    </message>
    <message>
        <source>The workspace now has no apps.</source>
        <translation>Không gian làm việc giờ không còn ứng dụng nào.</translation>
    </message>
    <message>
        <source>The workspace&apos;s apps are now: %1.</source>
        <translation>Các ứng dụng của không gian làm việc giờ là: %1.</translation>
    </message>
    <message>
        <source>No longer sold, but still giving their tier: %1.</source>
        <translation>Ngừng bán, nhưng vẫn cấp hạng: %1.</translation>
    </message>
    <message>
        <source>Now unknown, because no plan sells their tier: %1.</source>
        <translation>Giờ là giá lạ, vì không gói cước nào bán hạng của chúng: %1.</translation>
    </message>
    <message>
        <source>This user&apos;s customer is matched by email alone. Support must confirm it, by linking the customer to the user.</source>
        <translation>Khách hàng của người dùng này chỉ khớp qua email. Bộ phận hỗ trợ phải xác nhận bằng cách liên kết khách hàng với người dùng.</translation>
    </message>
    <message>
        <source>This user has no customer yet. A checkout or customers/sync makes one.</source>
        <translation>Người dùng này chưa có khách hàng. Checkout hoặc customers/sync sẽ tạo.</translation>
    </message>
    <message>
        <source>This user&apos;s customer no longer exists at Stripe.</source>
        <translation>Khách hàng của người dùng này không còn ở Stripe.</translation>
    </message>
    <message>
        <source>The plan %1 is sold out.</source>
        <translation>Gói cước %1 đã hết suất.</translation>
    </message>
    <message>
        <source>This user already has a subscription.</source>
        <translation>Người dùng này đã có gói đăng ký.</translation>
    </message>
    <message>
        <source>Change it in the portal.</source>
        <translation>Hãy thay đổi trong cổng khách hàng.</translation>
    </message>
    <message>
        <source>Stripe has no such Checkout Session.</source>
        <translation>Stripe không có Checkout Session này.</translation>
    </message>
    <message>
        <source>That Checkout Session is not this user&apos;s.</source>
        <translation>Checkout Session đó không phải của người dùng này.</translation>
    </message>
    <message>
        <source>The demo is in use by another program. Close it, and try again.</source>
        <translation>Một chương trình khác đang dùng bản demo. Hãy đóng nó rồi thử lại.</translation>
    </message>
    <message>
        <source>The workspace in %1 is not a demo. Choose another folder.</source>
        <translation>Không gian làm việc tại %1 không phải bản demo. Hãy chọn thư mục khác.</translation>
    </message>
    <message>
        <source>The demo&apos;s history is not finished. Open it in the console, or run `billhook-cli init --demo`.</source>
        <translation>Lịch sử của bản demo chưa tạo xong. Hãy mở trong bảng điều khiển, hoặc chạy `billhook-cli init --demo`.</translation>
    </message>
    <message>
        <source>Another program holds the demo&apos;s sandbox, but does not serve it.</source>
        <translation>Một chương trình khác đang giữ sandbox của bản demo, nhưng không phục vụ nó.</translation>
    </message>
    <message>
        <source>That workspace has no products or prices yet. Run `billhook-cli sync` in it.</source>
        <translation>Không gian làm việc đó chưa có sản phẩm hay giá. Hãy chạy `billhook-cli sync` trong đó.</translation>
    </message>
    <message>
        <source>It is damaged (%1). Restore a backup.</source>
        <translation>Bị hỏng (%1). Hãy khôi phục bản sao lưu.</translation>
    </message>
    <message>
        <source>Only its owner can use it, since these roles could not be made: %1. Have them made, and run `init --database` again, in another folder.</source>
        <translation>Chỉ chủ sở hữu dùng được, vì không tạo được các vai trò: %1. Hãy nhờ tạo chúng, rồi chạy lại `init --database` ở thư mục khác.</translation>
    </message>
    <message>
        <source>It answers, and your role is %1.</source>
        <translation>Có phản hồi, và vai trò của bạn là %1.</translation>
    </message>
    <message>
        <source>It is sound.</source>
        <translation>Nguyên vẹn.</translation>
    </message>
    <message>
        <source>There is none, so webhooks are refused. Set %1, or store it in the console.</source>
        <translation>Chưa có, nên webhook bị từ chối. Hãy đặt %1, hoặc lưu trong bảng điều khiển.</translation>
    </message>
    <message>
        <source>A signing secret begins with whsec_, and this does not.</source>
        <translation>Khóa ký phải bắt đầu bằng whsec_, còn khóa này thì không.</translation>
    </message>
    <message>
        <source>Could not be applied: %1. See `list events --status failed`.</source>
        <translation>Không áp dụng được: %1. Xem `list events --status failed`.</translation>
    </message>
    <message>
        <source>None has failed.</source>
        <translation>Không có sự kiện nào thất bại.</translation>
    </message>
    <message>
        <source>%1 in %2 mode, at %3</source>
        <translation>%1 ở chế độ %2, tại %3</translation>
    </message>
    <message>
        <source>The sandbox&apos;s says %1.</source>
        <translation>Đồng hồ sandbox chỉ %1.</translation>
    </message>
    <message>
        <source>It is %1 seconds off Stripe&apos;s, so webhooks are refused. Set it right.</source>
        <translation>Lệch %1 giây so với Stripe, nên webhook bị từ chối. Hãy chỉnh lại.</translation>
    </message>
    <message>
        <source>It is close enough to Stripe&apos;s.</source>
        <translation>Đủ sát với đồng hồ của Stripe.</translation>
    </message>
    <message>
        <source>They cannot be checked with this key.</source>
        <translation>Không thể kiểm tra bằng khóa này.</translation>
    </message>
    <message>
        <source>%1 of %2 is not in this account.</source>
        <translation>%1 của %2 không có trong tài khoản này.</translation>
    </message>
    <message>
        <source>%1 of %2 is archived, so it cannot be sold.</source>
        <translation>%1 của %2 đã được lưu trữ, nên không thể bán.</translation>
    </message>
    <message>
        <source>Each one that an app lists is in the account.</source>
        <translation>Mọi giá mà ứng dụng liệt kê đều có trong tài khoản.</translation>
    </message>
    <message>
        <source>The account has not been read whole. Run `sync`.</source>
        <translation>Chưa đọc toàn bộ tài khoản. Hãy chạy `sync`.</translation>
    </message>
    <message>
        <source>Stripe refused some lists, which are still unread. Run `sync`.</source>
        <translation>Stripe từ chối một số danh sách, nên chúng chưa được đọc. Hãy chạy `sync`.</translation>
    </message>
    <message>
        <source>Read up to %1.</source>
        <translation>Đã đọc đến %1.</translation>
    </message>
    <message>
        <source>the keychain already has another key for this workspace</source>
        <translation>kho khóa đã có khóa khác cho không gian làm việc này</translation>
    </message>
    <message>
        <source>a signing secret begins with whsec_</source>
        <translation>khóa ký phải bắt đầu bằng whsec_</translation>
    </message>
    <message>
        <source>the demo uses no secrets</source>
        <translation>bản demo không dùng khóa bí mật</translation>
    </message>
    <message>
        <source>it has no value yet</source>
        <translation>chưa có giá trị</translation>
    </message>
    <message>
        <source>it has no usable billing variable, such as STRIPE_PRICE_PRO=price_123</source>
        <translation>không có biến thanh toán nào dùng được, như STRIPE_PRICE_PRO=price_123</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Kết thúc</translation>
    </message>
    <message>
        <source>Grace until</source>
        <translation>Ân hạn đến</translation>
    </message>
    <message>
        <source>%1 was kept, but not applied: %2</source>
        <translation>%1 được giữ lại, nhưng chưa áp dụng: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Không thể ghi %1: %2</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .csv or .xlsx, or for a report also in .pdf.</source>
        <translation>Tên tệp phải có đuôi .csv hoặc .xlsx; báo cáo có thể dùng cả .pdf.</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>đây là thư mục, không phải tệp</translation>
    </message>
    <message>
        <source>cannot be opened (%1)</source>
        <translation>không mở được (%1)</translation>
    </message>
    <message>
        <source>this file is compressed; unpack it first</source>
        <translation>tệp này bị nén; hãy giải nén trước</translation>
    </message>
    <message>
        <source>cannot be read (%1)</source>
        <translation>không đọc được (%1)</translation>
    </message>
    <message>
        <source>this file is larger than %1 MiB</source>
        <translation>tệp này lớn hơn %1 MiB</translation>
    </message>
    <message>
        <source>kept, but not applied: %1</source>
        <translation>đã giữ lại, nhưng chưa áp dụng: %1</translation>
    </message>
    <message>
        <source>%1 applied</source>
        <translation>%1 đã áp dụng</translation>
    </message>
    <message>
        <source>%1 stale</source>
        <translation>%1 đã cũ</translation>
    </message>
    <message>
        <source>%1 ignored</source>
        <translation>%1 bị bỏ qua</translation>
    </message>
    <message>
        <source>%1 ignored for being of the other mode (test or live)</source>
        <translation>%1 bị bỏ qua vì thuộc chế độ còn lại (thử nghiệm hoặc thật)</translation>
    </message>
    <message>
        <source>%1 already known</source>
        <translation>%1 đã có sẵn</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 thất bại</translation>
    </message>
    <message>
        <source>%1 unreadable</source>
        <translation>%1 không đọc được</translation>
    </message>
    <message>
        <source>There were no events or objects to import.</source>
        <translation>Không có sự kiện hay đối tượng nào để nhập.</translation>
    </message>
    <message>
        <source>Import cancelled after %1.</source>
        <translation>Đã hủy nhập sau khi có %1.</translation>
    </message>
    <message>
        <source>Import finished: %1.</source>
        <translation>Nhập xong: %1.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>và %1 mục nữa</translation>
    </message>
    <message>
        <source>The system keychain does not answer. Is it locked?</source>
        <translation>Kho khóa hệ thống không phản hồi. Kho có đang bị khóa không?</translation>
    </message>
    <message>
        <source>%1 must be an RSA key of at least 2048 bits, as PEM with no passphrase.</source>
        <translation>%1 phải là khóa RSA từ 2048 bit trở lên, ở dạng PEM không có mật khẩu.</translation>
    </message>
    <message>
        <source>This workspace is not encrypted, so it has no key.</source>
        <translation>Không gian làm việc này không được mã hóa, nên không có khóa.</translation>
    </message>
    <message>
        <source>This workspace has no Stripe key.</source>
        <translation>Không gian làm việc này không có khóa Stripe.</translation>
    </message>
    <message>
        <source>Connect an account in the console, or set the variable %1.</source>
        <translation>Hãy kết nối tài khoản trong bảng điều khiển, hoặc đặt biến %1.</translation>
    </message>
    <message>
        <source>The key belongs to the account %1, but this workspace mirrors %2. Use that account&apos;s key, or another workspace.</source>
        <translation>Khóa thuộc tài khoản %1, nhưng không gian làm việc này đồng bộ %2. Hãy dùng khóa của tài khoản đó, hoặc không gian làm việc khác.</translation>
    </message>
    <message>
        <source>Customers in the mirror that this account does not have: %1. `reconcile` lists them. A sandbox that was started anew needs a new workspace.</source>
        <translation>Khách hàng có trong dữ liệu đồng bộ nhưng không có trong tài khoản này: %1. `reconcile` sẽ liệt kê họ. Sandbox được khởi tạo lại cần không gian làm việc mới.</translation>
    </message>
    <message>
        <source>Objects read: %1. New events: %2.</source>
        <translation>Đối tượng đã đọc: %1. Sự kiện mới: %2.</translation>
    </message>
    <message>
        <source>Stopped; the next sync goes on from here.</source>
        <translation>Đã dừng; lần đồng bộ sau sẽ tiếp tục từ đây.</translation>
    </message>
    <message>
        <source>Read the whole account.</source>
        <translation>Đã đọc toàn bộ tài khoản.</translation>
    </message>
    <message>
        <source>Read what changed.</source>
        <translation>Đã đọc các thay đổi.</translation>
    </message>
    <message>
        <source>Another program is already syncing this workspace.</source>
        <translation>Một chương trình khác đang đồng bộ không gian làm việc này.</translation>
    </message>
    <message>
        <source>Another program is making the key that signs tokens.</source>
        <translation>Một chương trình khác đang tạo khóa để ký token.</translation>
    </message>
    <message>
        <source>To issue tokens, %1 must be the private half of %2.</source>
        <translation>Để cấp token, %1 phải là khóa riêng tương ứng với %2.</translation>
    </message>
    <message>
        <source>The token is not an RS256 JWT signed with this server&apos;s key.</source>
        <translation>Token không phải JWT RS256 được ký bằng khóa của máy chủ này.</translation>
    </message>
    <message>
        <source>The token&apos;s aud must be %1.</source>
        <translation>aud của token phải là %1.</translation>
    </message>
    <message>
        <source>The token has expired, or has no exp.</source>
        <translation>Token đã hết hạn, hoặc không có exp.</translation>
    </message>
    <message>
        <source>The token&apos;s exp must be in seconds, and within a day.</source>
        <translation>exp của token phải tính bằng giây, và trong vòng một ngày.</translation>
    </message>
    <message>
        <source>The token is not valid yet.</source>
        <translation>Token chưa có hiệu lực.</translation>
    </message>
    <message>
        <source>The token needs an app_id, and a sub of up to %1 characters.</source>
        <translation>Token cần có app_id, và sub dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>This secret cannot be changed here.</source>
        <translation>Không thể đổi khóa bí mật này ở đây.</translation>
    </message>
    <message>
        <source>timestamp must be from 35 days ago to 5 minutes ahead, in seconds since 1970 or as ISO 8601.</source>
        <translation>timestamp phải trong khoảng từ 35 ngày trước đến 5 phút tới, tính bằng giây từ năm 1970 hoặc theo ISO 8601.</translation>
    </message>
    <message>
        <source>The app&apos;s database says: %1</source>
        <translation>Cơ sở dữ liệu của ứng dụng báo: %1</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Không có tệp %1.</translation>
    </message>
    <message>
        <source>The link to the app&apos;s table is read-only.</source>
        <translation>Liên kết tới bảng của ứng dụng là chỉ đọc.</translation>
    </message>
    <message>
        <source>More than one row has the id %1, so none was changed.</source>
        <translation>Nhiều dòng có ID %1, nên không dòng nào được sửa.</translation>
    </message>
    <message>
        <source>The details were purged</source>
        <translation>Thông tin đã được xóa sạch</translation>
    </message>
    <message>
        <source>the copy of %1 is not whole</source>
        <translation>bản sao của %1 không đầy đủ</translation>
    </message>
    <message>
        <source>The workspace&apos;s database failed: %1</source>
        <translation>Cơ sở dữ liệu của không gian làm việc gặp lỗi: %1</translation>
    </message>
    <message>
        <source>This workspace is open read-only, by your choice or as a viewer.</source>
        <translation>Không gian làm việc này đang mở chỉ đọc, do bạn chọn hoặc vì bạn là người xem.</translation>
    </message>
    <message>
        <source>There are already tables there, and Billhook needs a place of its own.</source>
        <translation>Ở đó đã có bảng, mà Billhook cần một chỗ riêng.</translation>
    </message>
    <message>
        <source>This workspace was written by a newer Billhook (schema %1; this one knows %2). Upgrade Billhook to open it.</source>
        <translation>Không gian làm việc này do bản Billhook mới hơn ghi (schema %1; bản này chỉ biết %2). Hãy nâng cấp Billhook để mở.</translation>
    </message>
    <message>
        <source>%1 can no longer be read; run `billhook-cli rebuild`</source>
        <translation>không còn đọc được %1; hãy chạy `billhook-cli rebuild`</translation>
    </message>
    <message>
        <source>an encrypted value is damaged</source>
        <translation>một giá trị mã hóa bị hỏng</translation>
    </message>
    <message>
        <source>a stored payload is damaged</source>
        <translation>một payload đã lưu bị hỏng</translation>
    </message>
    <message>
        <source>The address must look like postgresql://user@host:5432/database.</source>
        <translation>Địa chỉ phải có dạng postgresql://user@host:5432/database.</translation>
    </message>
    <message>
        <source>Leave the password out of the address, which is stored in the workspace. Give it apart, and it goes to the keychain.</source>
        <translation>Đừng để mật khẩu trong địa chỉ, vì địa chỉ được lưu trong không gian làm việc. Hãy nhập riêng để mật khẩu được lưu vào kho khóa.</translation>
    </message>
    <message>
        <source>After ?, the address can set only schema, %1.</source>
        <translation>Sau dấu ?, địa chỉ chỉ được đặt schema, %1.</translation>
    </message>
    <message>
        <source>The schema must be Billhook&apos;s alone, and have a name of up to 40 small letters, digits and _.</source>
        <translation>Schema phải dành riêng cho Billhook, và có tên gồm tối đa 40 chữ thường, chữ số và _.</translation>
    </message>
    <message>
        <source>Your database user has no role in this workspace. Its owner can grant %1_viewer, %1_support or %1_admin.</source>
        <translation>Người dùng cơ sở dữ liệu của bạn không có vai trò trong không gian làm việc này. Chủ sở hữu có thể cấp %1_viewer, %1_support hoặc %1_admin.</translation>
    </message>
    <message>
        <source>The database&apos;s encoding must be UTF8.</source>
        <translation>Bảng mã của cơ sở dữ liệu phải là UTF8.</translation>
    </message>
    <message>
        <source>Your role in the team&apos;s database does not allow this (%1).</source>
        <translation>Vai trò của bạn trong cơ sở dữ liệu của nhóm không cho phép việc này (%1).</translation>
    </message>
    <message>
        <source>its server wants a password. Set PGPASSWORD, or give it to `init --password-stdin` or `billhook-cli password`.</source>
        <translation>máy chủ yêu cầu mật khẩu. Hãy đặt PGPASSWORD, hoặc đưa mật khẩu cho `init --password-stdin` hay `billhook-cli password`.</translation>
    </message>
    <message>
        <source>The workspace&apos;s database cannot hold this: %1</source>
        <translation>Cơ sở dữ liệu của không gian làm việc không chứa được mục này: %1</translation>
    </message>
    <message>
        <source>another program keeps it locked</source>
        <translation>một chương trình khác đang khóa nó</translation>
    </message>
    <message>
        <source>the connection was lost</source>
        <translation>đã mất kết nối</translation>
    </message>
    <message>
        <source>A search can be up to %1 characters long.</source>
        <translation>Nội dung tìm kiếm dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>it is damaged (%1). `billhook-cli restore` brings back a backup.</source>
        <translation>bị hỏng (%1). `billhook-cli restore` sẽ khôi phục bản sao lưu.</translation>
    </message>
    <message>
        <source>it is being restored or moved</source>
        <translation>đang được khôi phục hoặc di chuyển</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>thiếu %1</translation>
    </message>
    <message>
        <source>%1 was removed or replaced</source>
        <translation>%1 đã bị xóa hoặc thay thế</translation>
    </message>
    <message>
        <source>Stripe cannot be reached at %1 (%2). Check the connection, and try again.</source>
        <translation>Không kết nối được Stripe tại %1 (%2). Hãy kiểm tra kết nối rồi thử lại.</translation>
    </message>
    <message>
        <source>Stripe does not accept the key: it is wrong, expired or revoked. Copy a current one from Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Stripe không chấp nhận khóa: khóa sai, hết hạn hoặc đã bị thu hồi. Hãy chép khóa còn hiệu lực từ Developers &gt; API keys trong Stripe Dashboard.</translation>
    </message>
    <message>
        <source>The key has no permission for %1. Grant it under Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Khóa không có quyền với %1. Hãy cấp quyền ở Developers &gt; API keys trong Stripe Dashboard.</translation>
    </message>
    <message>
        <source>Stripe is limiting this account&apos;s requests (429). Try again in a minute.</source>
        <translation>Stripe đang giới hạn yêu cầu của tài khoản này (429). Hãy thử lại sau một phút.</translation>
    </message>
    <message>
        <source>Stripe failed at %1 (%2). Try again later.</source>
        <translation>Stripe gặp lỗi ở %1 (%2). Hãy thử lại sau.</translation>
    </message>
    <message>
        <source>What answered at %1 (%2) is not Stripe&apos;s API. Check STRIPE_API_BASE and any proxy.</source>
        <translation>Bên trả lời tại %1 (%2) không phải API của Stripe. Hãy kiểm tra STRIPE_API_BASE và proxy nếu có.</translation>
    </message>
    <message>
        <source>Stripe refused %1.</source>
        <translation>Stripe từ chối %1.</translation>
    </message>
    <message>
        <source>Stripe says: %1</source>
        <translation>Stripe báo: %1</translation>
    </message>
    <message>
        <source>no whole answer came in time</source>
        <translation>không nhận được phản hồi đầy đủ kịp thời</translation>
    </message>
    <message>
        <source>STRIPE_API_BASE must be an address such as http://127.0.0.1:12111.</source>
        <translation>STRIPE_API_BASE phải là địa chỉ dạng http://127.0.0.1:12111.</translation>
    </message>
    <message>
        <source>STRIPE_API_BASE may use plain HTTP only to this computer (loopback), because the key travels with each request. Use https://.</source>
        <translation>STRIPE_API_BASE chỉ được dùng HTTP thường tới máy này (loopback), vì khóa đi kèm mỗi yêu cầu. Hãy dùng https://.</translation>
    </message>
    <message>
        <source>That is a publishable key, which cannot read an account. Use a secret key (sk_…) or a restricted one (rk_…).</source>
        <translation>Đó là khóa công khai, không đọc được tài khoản. Hãy dùng khóa bí mật (sk_…) hoặc khóa hạn chế (rk_…).</translation>
    </message>
    <message>
        <source>That is not a Stripe key. Use a secret key (sk_…) or a restricted one (rk_…), from Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Đó không phải khóa Stripe. Hãy dùng khóa bí mật (sk_…) hoặc khóa hạn chế (rk_…), từ Developers &gt; API keys trong Stripe Dashboard.</translation>
    </message>
    <message>
        <source>That is a live mode key, but this workspace is in test mode. Use a test mode key, or a workspace made with `billhook-cli init --live`.</source>
        <translation>Đó là khóa chế độ thật, nhưng không gian làm việc này ở chế độ thử nghiệm. Hãy dùng khóa chế độ thử nghiệm, hoặc không gian làm việc tạo bằng `billhook-cli init --live`.</translation>
    </message>
    <message>
        <source>That is a test mode key, but this workspace is in live mode. Use a live mode key, or another workspace.</source>
        <translation>Đó là khóa chế độ thử nghiệm, nhưng không gian làm việc này ở chế độ thật. Hãy dùng khóa chế độ thật, hoặc không gian làm việc khác.</translation>
    </message>
    <message>
        <source>must be %1 in an event of this type</source>
        <translation>phải là %1 trong sự kiện loại này</translation>
    </message>
    <message>
        <source>must be text of up to %1 characters</source>
        <translation>phải là văn bản tối đa %1 ký tự</translation>
    </message>
    <message>
        <source>an event needs an id and a type</source>
        <translation>sự kiện cần có id và type</translation>
    </message>
    <message>
        <source>this looks like an event, but its &quot;object&quot; is not &quot;event&quot;</source>
        <translation>trông giống sự kiện, nhưng &quot;object&quot; không phải &quot;event&quot;</translation>
    </message>
    <message>
        <source>this is an apps file; load it in Settings, or with `billhook-cli apps apply`</source>
        <translation>đây là tệp ứng dụng; hãy nạp trong Cài đặt, hoặc bằng `billhook-cli apps apply`</translation>
    </message>
    <message>
        <source>not a Stripe event or object: it needs &quot;id&quot; and &quot;object&quot;</source>
        <translation>không phải sự kiện hay đối tượng Stripe: cần có &quot;id&quot; và &quot;object&quot;</translation>
    </message>
    <message>
        <source>adds up to more than 64 bits can hold</source>
        <translation>có tổng vượt quá giới hạn 64 bit</translation>
    </message>
    <message>
        <source>The answer is neither a Stripe list nor an object. Check STRIPE_API_BASE.</source>
        <translation>Phản hồi không phải danh sách hay đối tượng Stripe. Hãy kiểm tra STRIPE_API_BASE.</translation>
    </message>
    <message>
        <source>The list /v1/%1 says that it has more, but does not move on.</source>
        <translation>Danh sách /v1/%1 báo còn nữa, nhưng không chuyển sang trang tiếp.</translation>
    </message>
    <message>
        <source>the file ends before its list does</source>
        <translation>tệp kết thúc khi danh sách chưa hết</translation>
    </message>
    <message>
        <source>the record is larger than 4 MiB</source>
        <translation>bản ghi lớn hơn 4 MiB</translation>
    </message>
    <message>
        <source>not valid JSON (the record that starts here is not closed)</source>
        <translation>JSON không hợp lệ (bản ghi bắt đầu ở đây chưa được đóng)</translation>
    </message>
    <message>
        <source>; the rest of this line was not read</source>
        <translation>; phần còn lại của dòng này chưa được đọc</translation>
    </message>
    <message>
        <source>not valid JSON (the list that ends here is not closed)</source>
        <translation>JSON không hợp lệ (danh sách kết thúc ở đây chưa được đóng)</translation>
    </message>
    <message>
        <source>an event&apos;s data must be an object, not a list</source>
        <translation>data của sự kiện phải là đối tượng, không phải danh sách</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Đã hủy.</translation>
    </message>
    <message>
        <source>The signature is valid.</source>
        <translation>Chữ ký hợp lệ.</translation>
    </message>
    <message>
        <source>No signing secret is set, so every delivery is refused.</source>
        <translation>Chưa đặt khóa ký, nên mọi lượt gửi đều bị từ chối.</translation>
    </message>
    <message>
        <source>The Stripe-Signature header is missing.</source>
        <translation>Thiếu header Stripe-Signature.</translation>
    </message>
    <message>
        <source>The Stripe-Signature header has no timestamp or no v1 signature.</source>
        <translation>Header Stripe-Signature thiếu dấu thời gian hoặc chữ ký v1.</translation>
    </message>
    <message>
        <source>The signature does not match: the secret is wrong, or the body was altered.</source>
        <translation>Chữ ký không khớp: sai khóa ký, hoặc nội dung đã bị sửa.</translation>
    </message>
    <message>
        <source>The signature is more than 300 seconds old: a replay, or a clock that is off.</source>
        <translation>Chữ ký đã cũ hơn 300 giây: bị phát lại, hoặc lệch đồng hồ.</translation>
    </message>
    <message>
        <source>The signature is dated more than 300 seconds ahead: a clock is off.</source>
        <translation>Chữ ký ghi thời điểm hơn 300 giây trong tương lai: lệch đồng hồ.</translation>
    </message>
    <message>
        <source>made a backup</source>
        <translation>đã sao lưu</translation>
    </message>
    <message>
        <source>Back up to %1</source>
        <translation>Sao lưu vào %1</translation>
    </message>
    <message>
        <source>Another program has this workspace open. Stop its servers and consoles first.</source>
        <translation>Một chương trình khác đang mở không gian làm việc này. Hãy dừng các máy chủ và bảng điều khiển của nó trước.</translation>
    </message>
    <message>
        <source>Cannot copy %1 into %2: %3</source>
        <translation>Không thể chép %1 vào %2: %3</translation>
    </message>
    <message>
        <source>%1 is not a Billhook backup, or it is damaged. Nothing was changed.</source>
        <translation>%1 không phải bản sao lưu Billhook, hoặc đã bị hỏng. Không có gì thay đổi.</translation>
    </message>
    <message>
        <source>The backup holds %1 mode data, and this workspace is in %2 mode.</source>
        <translation>Bản sao lưu chứa dữ liệu chế độ %1, còn không gian làm việc này ở chế độ %2.</translation>
    </message>
    <message>
        <source>The backup is of the account %1, but this workspace mirrors %2.</source>
        <translation>Bản sao lưu là của tài khoản %1, nhưng không gian làm việc này đồng bộ %2.</translation>
    </message>
    <message>
        <source>restored a backup</source>
        <translation>đã khôi phục bản sao lưu</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>Khôi phục %1</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner can restore it.</source>
        <translation>Chỉ chủ sở hữu cơ sở dữ liệu mới khôi phục được.</translation>
    </message>
    <message>
        <source>This workspace is on PostgreSQL already.</source>
        <translation>Không gian làm việc này đã ở trên PostgreSQL.</translation>
    </message>
    <message>
        <source>The demo stays on this computer, with its sandbox.</source>
        <translation>Bản demo phải ở lại máy này, cùng sandbox của nó.</translation>
    </message>
    <message>
        <source>That database already has a workspace in the schema %1. Choose another, with ?schema=.</source>
        <translation>Cơ sở dữ liệu đó đã có không gian làm việc trong schema %1. Hãy chọn schema khác bằng ?schema=.</translation>
    </message>
    <message>
        <source>moved the workspace</source>
        <translation>đã chuyển không gian làm việc</translation>
    </message>
    <message>
        <source>Move the workspace to PostgreSQL</source>
        <translation>Chuyển không gian làm việc sang PostgreSQL</translation>
    </message>
    <message>
        <source>This workspace has no app yet, so there is no plan to buy. Add one in the console, or with `billhook-cli apps apply`.</source>
        <translation>Không gian làm việc này chưa có ứng dụng, nên không có gói cước để mua. Hãy thêm trong bảng điều khiển, hoặc bằng `billhook-cli apps apply`.</translation>
    </message>
    <message>
        <source>Name an app with --app: %1.</source>
        <translation>Hãy nêu ứng dụng bằng --app: %1.</translation>
    </message>
    <message>
        <source>%1 has no plan on sale. Give it one, or sync its prices.</source>
        <translation>%1 không có gói cước nào đang bán. Hãy thêm gói cước, hoặc đồng bộ giá.</translation>
    </message>
    <message>
        <source>%1 has no plan &quot;%2&quot;. It has: %3.</source>
        <translation>%1 không có gói cước &quot;%2&quot;. Hiện có: %3.</translation>
    </message>
    <message>
        <source>Begin a trial of %1 with no card</source>
        <translation>Bắt đầu dùng thử %1, không có thẻ</translation>
    </message>
    <message>
        <source>Begin a trial of %1</source>
        <translation>Bắt đầu dùng thử %1</translation>
    </message>
    <message>
        <source>Check out %1, paying by bank</source>
        <translation>Mua %1, trả qua ngân hàng</translation>
    </message>
    <message>
        <source>Check out %1</source>
        <translation>Mua %1</translation>
    </message>
    <message>
        <source>The plan has no founder price.</source>
        <translation>Gói cước không có giá sáng lập.</translation>
    </message>
    <message>
        <source>%1 sells no second tier in that currency.</source>
        <translation>%1 không bán hạng thứ hai bằng tiền tệ đó.</translation>
    </message>
    <message>
        <source>%1 at the founder price</source>
        <translation>%1 với giá sáng lập</translation>
    </message>
    <message>
        <source>a price that no plan lists</source>
        <translation>một giá không thuộc gói cước nào</translation>
    </message>
    <message>
        <source>Change to %1 at the period&apos;s end</source>
        <translation>Đổi sang %1 vào cuối kỳ</translation>
    </message>
    <message>
        <source>Change at once to %1</source>
        <translation>Đổi ngay sang %1</translation>
    </message>
    <message>
        <source>Cancel at the period&apos;s end</source>
        <translation>Hủy vào cuối kỳ</translation>
    </message>
    <message>
        <source>Cancel now</source>
        <translation>Hủy ngay</translation>
    </message>
    <message>
        <source>Change to a card that works</source>
        <translation>Đổi sang thẻ dùng được</translation>
    </message>
    <message>
        <source>Change to a card that fails</source>
        <translation>Đổi sang thẻ bị lỗi</translation>
    </message>
    <message>
        <source>Pay the open invoice</source>
        <translation>Trả hóa đơn đang mở</translation>
    </message>
    <message>
        <source>Refund the last payment</source>
        <translation>Hoàn khoản thanh toán gần nhất</translation>
    </message>
    <message>
        <source>Delete the customer</source>
        <translation>Xóa khách hàng</translation>
    </message>
    <message>
        <source>Wait for the period&apos;s end</source>
        <translation>Chờ đến cuối kỳ</translation>
    </message>
    <message numerus="yes">
        <source>Wait %n day(s)</source>
        <translation>
            <numerusform>Chờ %n ngày</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing of the user</source>
        <translation>không có gì về người dùng</translation>
    </message>
    <message>
        <source>Each trial needs a new user, so the user id must hold {uuid} or {number}, in up to %1 characters.</source>
        <translation>Mỗi lần thử cần một người dùng mới, nên ID người dùng phải chứa {uuid} hoặc {number}, tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>The status address must hold {user}, {customer} or {email}.</source>
        <translation>Địa chỉ trạng thái phải chứa {user}, {customer} hoặc {email}.</translation>
    </message>
    <message>
        <source>There is no way to ask %1 for a user&apos;s tier. Give a status address (--status-url), or link its PostgreSQL or SQLite users table.</source>
        <translation>Không có cách nào hỏi %1 về hạng của người dùng. Hãy cung cấp địa chỉ trạng thái (--status-url), hoặc liên kết bảng người dùng PostgreSQL hay SQLite.</translation>
    </message>
    <message>
        <source>%1 answered %2. Set the variable %3 to the Authorization header that it wants.</source>
        <translation>%1 trả lời %2. Hãy đặt biến %3 thành header Authorization mà nó yêu cầu.</translation>
    </message>
    <message>
        <source>%1 answered %2.</source>
        <translation>%1 trả lời %2.</translation>
    </message>
    <message>
        <source>The status address did not answer with JSON.</source>
        <translation>Địa chỉ trạng thái không trả về JSON.</translation>
    </message>
    <message>
        <source>%1 did not make the same events twice.</source>
        <translation>%1 không tạo ra cùng các sự kiện ở hai lần chạy.</translation>
    </message>
    <message>
        <source>subscription %1</source>
        <translation>gói đăng ký %1</translation>
    </message>
    <message>
        <source>an unknown price</source>
        <translation>một giá lạ</translation>
    </message>
    <message>
        <source>The same events pass one at a time. Two of them read and write the user at once, and the slower one wins. Handle one event at a time for each customer, under a lock or in a transaction.</source>
        <translation>Cũng các sự kiện đó nhưng gửi từng cái thì đạt. Hai sự kiện cùng lúc đọc và ghi người dùng, và cái chậm hơn thắng. Hãy xử lý từng sự kiện một cho mỗi khách hàng, dùng lock hoặc transaction.</translation>
    </message>
    <message>
        <source>The same events passed when they were sent again. If the app queues its events, give it longer with --wait.</source>
        <translation>Cũng các sự kiện đó đã đạt khi được gửi lại. Nếu ứng dụng xếp sự kiện vào hàng đợi, hãy cho thêm thời gian bằng --wait.</translation>
    </message>
    <message>
        <source>The same events pass in the order in which they happened, so the handler believes whichever comes last. Stripe promises no order. Read the customer&apos;s subscriptions from Stripe instead of trusting the payload.</source>
        <translation>Cũng các sự kiện đó nhưng gửi đúng thứ tự xảy ra thì đạt, nghĩa là handler tin vào sự kiện đến sau cùng. Stripe không bảo đảm thứ tự. Hãy đọc các gói đăng ký của khách hàng từ Stripe thay vì tin payload.</translation>
    </message>
    <message>
        <source>The same event came twice. Make handling it again change nothing, or remember the ids of those that are done.</source>
        <translation>Một sự kiện đến hai lần. Hãy bảo đảm xử lý lại không làm thay đổi gì, hoặc ghi nhớ ID các sự kiện đã xong.</translation>
    </message>
    <message>
        <source>A price that the handler does not know changed the tier, or made it fail. Keep the tier as it is, or if the user has none yet, give what they bought. Answer 200, and tell someone.</source>
        <translation>Một giá mà handler không biết đã làm đổi hạng, hoặc khiến handler lỗi. Hãy giữ nguyên hạng, hoặc nếu người dùng chưa có hạng thì cấp thứ họ đã mua. Trả về 200 và báo cho người phụ trách.</translation>
    </message>
    <message>
        <source>The handler fails on this event, so Stripe would retry it for three days. Look in the app&apos;s log. If it calls Stripe, its client must point at the sandbox.</source>
        <translation>Handler lỗi ở sự kiện này, nên Stripe sẽ thử lại trong ba ngày. Hãy xem log của ứng dụng. Nếu có gọi Stripe, client của nó phải trỏ tới sandbox.</translation>
    </message>
    <message>
        <source>The app has nothing at all for this user. If it only updates users that it knows, give --create-user. Otherwise check the status address and its path.</source>
        <translation>Ứng dụng không có gì về người dùng này. Nếu nó chỉ cập nhật người dùng đã biết, hãy thêm --create-user. Nếu không, hãy kiểm tra địa chỉ trạng thái và đường dẫn.</translation>
    </message>
    <message>
        <source>An event about the old subscription took away what the new one gives. Work out the tier from all of the customer&apos;s subscriptions.</source>
        <translation>Một sự kiện về gói đăng ký cũ đã lấy đi thứ gói mới cấp. Hãy tính hạng từ mọi gói đăng ký của khách hàng.</translation>
    </message>
    <message>
        <source>The handler gives access before the money has come. Check payment_status and the subscription&apos;s status, and handle checkout.session.async_payment_succeeded.</source>
        <translation>Handler cấp quyền dùng trước khi tiền về. Hãy kiểm tra payment_status và trạng thái gói đăng ký, đồng thời xử lý checkout.session.async_payment_succeeded.</translation>
    </message>
    <message>
        <source>A failed renewal ends access at once, while Stripe is still retrying. Treat past_due as paid, and end access when the subscription ends.</source>
        <translation>Gia hạn thất bại làm mất quyền dùng ngay, trong khi Stripe vẫn đang thử lại. Hãy coi past_due là đã trả, và chỉ ngừng quyền dùng khi gói đăng ký kết thúc.</translation>
    </message>
    <message>
        <source>A cancellation ends access at once, though the period is paid. Wait for customer.subscription.deleted.</source>
        <translation>Lệnh hủy làm mất quyền dùng ngay, dù kỳ này đã trả. Hãy chờ customer.subscription.deleted.</translation>
    </message>
    <message>
        <source>A trial gives nothing. Treat the status trialing like active, and handle %1.</source>
        <translation>Dùng thử không được cấp gì. Hãy coi trạng thái trialing như active, và xử lý %1.</translation>
    </message>
    <message>
        <source>The handler does not know the founder price. Map it to the plan&apos;s tier.</source>
        <translation>Handler không biết giá sáng lập. Hãy gán giá đó vào hạng của gói cước.</translation>
    </message>
    <message>
        <source>A paused subscription still gives access. Give the tier only for the statuses trialing, active and past_due.</source>
        <translation>Gói đăng ký tạm dừng vẫn cấp quyền dùng. Chỉ cấp hạng cho các trạng thái trialing, active và past_due.</translation>
    </message>
    <message>
        <source>Before 2025-03-31, some fields were elsewhere: an invoice&apos;s subscription, and a subscription&apos;s period. Try again in the current shape to be sure.</source>
        <translation>Trước 2025-03-31, một số trường nằm ở chỗ khác: gói đăng ký của hóa đơn, và kỳ của gói đăng ký. Hãy thử lại với dạng hiện tại cho chắc.</translation>
    </message>
    <message>
        <source>The handler makes too little of %1. Check that it handles that type, finds the user, and takes the tier from the subscription&apos;s present price and status.</source>
        <translation>Handler chưa xử lý đủ %1. Hãy kiểm tra xem nó có xử lý loại đó, tìm ra người dùng, và lấy hạng từ giá cùng trạng thái hiện tại của gói đăng ký không.</translation>
    </message>
    <message>
        <source>The handler would not take an event in four tries: %1.</source>
        <translation>Handler không nhận một sự kiện sau bốn lần thử: %1.</translation>
    </message>
    <message>
        <source>The app says %1. The right tier is %2 (%3).</source>
        <translation>Ứng dụng báo %1. Hạng đúng là %2 (%3).</translation>
    </message>
    <message>
        <source>The address is not the handler&apos;s. Stripe follows no redirect either.</source>
        <translation>Địa chỉ này không phải của handler. Stripe cũng không đi theo chuyển hướng.</translation>
    </message>
    <message>
        <source>The handler fails on every event. Look in the app&apos;s log.</source>
        <translation>Handler lỗi ở mọi sự kiện. Hãy xem log của ứng dụng.</translation>
    </message>
    <message>
        <source>It parses the body before it checks the signature, or its signing secret is another. Give Billhook that secret: with the endpoint if this address is a saved one, and otherwise in %1.</source>
        <translation>Handler phân tích nội dung trước khi kiểm tra chữ ký, hoặc dùng khóa ký khác. Hãy đưa khóa đó cho Billhook: kèm endpoint nếu địa chỉ này đã lưu, nếu không thì đặt trong %1.</translation>
    </message>
    <message>
        <source>The handler took none of a sign-up&apos;s events: %1.</source>
        <translation>Handler không nhận sự kiện nào của một lượt đăng ký: %1.</translation>
    </message>
    <message>
        <source>A wrong secret is refused</source>
        <translation>Từ chối khóa ký sai</translation>
    </message>
    <message>
        <source>A missing signature is refused</source>
        <translation>Từ chối khi thiếu chữ ký</translation>
    </message>
    <message>
        <source>An altered body is refused</source>
        <translation>Từ chối nội dung bị sửa</translation>
    </message>
    <message>
        <source>An old signature is refused</source>
        <translation>Từ chối chữ ký cũ</translation>
    </message>
    <message>
        <source>The handler crashed or hung up on a forged event: %1.</source>
        <translation>Handler bị sập hoặc ngắt kết nối khi gặp sự kiện giả mạo: %1.</translation>
    </message>
    <message>
        <source>The handler did not refuse a forged event: %1.</source>
        <translation>Handler không từ chối sự kiện giả mạo: %1.</translation>
    </message>
    <message>
        <source>After a forged sign-up, the app says %1.</source>
        <translation>Sau một lượt đăng ký giả mạo, ứng dụng báo %1.</translation>
    </message>
    <message>
        <source>Anyone could give themselves a plan. Before anything else, pass the raw body and the Stripe-Signature header to the SDK&apos;s constructEvent, with its usual tolerance, and answer 400 if that fails.</source>
        <translation>Ai cũng có thể tự cấp gói cước cho mình. Trước mọi việc khác, hãy truyền nội dung thô và header Stripe-Signature vào constructEvent của SDK, với dung sai thông thường, và trả về 400 nếu thất bại.</translation>
    </message>
    <message>
        <source>Catch the error of the signature check, and answer 400.</source>
        <translation>Hãy bắt lỗi khi kiểm tra chữ ký, và trả về 400.</translation>
    </message>
    <message>
        <source>The handler refused a type that it does not know: %1.</source>
        <translation>Handler từ chối một loại mà nó không biết: %1.</translation>
    </message>
    <message>
        <source>Stripe adds types, and disables an endpoint that keeps failing. Answer 200 to whatever is not handled.</source>
        <translation>Stripe sẽ thêm loại mới, và tắt endpoint lỗi liên tục. Hãy trả về 200 cho mọi loại không xử lý.</translation>
    </message>
    <message>
        <source>Signed events are taken</source>
        <translation>Nhận sự kiện đã ký</translation>
    </message>
    <message>
        <source>An unknown event type is taken</source>
        <translation>Nhận loại sự kiện lạ</translation>
    </message>
    <message>
        <source>%1, in order</source>
        <translation>%1, đúng thứ tự</translation>
    </message>
    <message>
        <source>%1, in bad order</source>
        <translation>%1, sai thứ tự</translation>
    </message>
    <message>
        <source>The tier was right at first, and wrong some time later.</source>
        <translation>Hạng lúc đầu đúng, nhưng một lúc sau lại sai.</translation>
    </message>
    <message>
        <source>If the app queues its events, give it longer with --wait.</source>
        <translation>Nếu ứng dụng xếp sự kiện vào hàng đợi, hãy cho thêm thời gian bằng --wait.</translation>
    </message>
    <message>
        <source>An earlier failure has to be mended first.</source>
        <translation>Cần sửa một lỗi trước đó đã.</translation>
    </message>
    <message>
        <source>The app has stopped answering, so this check may have crashed it. Look in its log.</source>
        <translation>Ứng dụng đã ngừng phản hồi, có thể lần kiểm tra này đã làm nó sập. Hãy xem log.</translation>
    </message>
    <message>
        <source>It fails even in order.</source>
        <translation>Thất bại ngay cả khi đúng thứ tự.</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>không phản hồi</translation>
    </message>
    <message>
        <source>Story: %1.</source>
        <translation>Câu chuyện: %1.</translation>
    </message>
    <message>
        <source>Shortest sequence, numbered as the events happened:</source>
        <translation>Chuỗi ngắn nhất, đánh số theo thứ tự sự kiện xảy ra:</translation>
    </message>
    <message>
        <source>Likely cause: %1</source>
        <translation>Nguyên nhân có thể: %1</translation>
    </message>
    <message>
        <source>Repeat it: %1</source>
        <translation>Chạy lại: %1</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed, %3 skipped</source>
        <translation>%1 đạt, %2 thất bại, %3 bỏ qua</translation>
    </message>
    <message>
        <source>There can be %1 endpoints. Remove one first.</source>
        <translation>Chỉ có thể có %1 endpoint. Hãy xóa bớt một cái trước.</translation>
    </message>
    <message>
        <source>This workspace&apos;s events are live, with real customers in them. To forward those, choose live events (--live), and give the endpoint its own secret.</source>
        <translation>Sự kiện của không gian làm việc này là thật, chứa khách hàng thật. Để chuyển tiếp, hãy chọn sự kiện thật (--live) và đặt khóa ký riêng cho endpoint.</translation>
    </message>
    <message>
        <source>Live events need a secret of the endpoint&apos;s own. Set the variable %1.</source>
        <translation>Sự kiện thật cần khóa ký riêng của endpoint. Hãy đặt biến %1.</translation>
    </message>
    <message>
        <source>Live events need a secret of the endpoint&apos;s own.</source>
        <translation>Sự kiện thật cần khóa ký riêng của endpoint.</translation>
    </message>
    <message>
        <source>For live events, the endpoint&apos;s secret must differ from Stripe&apos;s.</source>
        <translation>Với sự kiện thật, khóa ký của endpoint phải khác khóa của Stripe.</translation>
    </message>
    <message>
        <source>Live events leave this computer only over https://.</source>
        <translation>Sự kiện thật chỉ được rời máy này qua https://.</translation>
    </message>
    <message>
        <source>The endpoint&apos;s secret is not in this keychain. Add it again, or set %1.</source>
        <translation>Khóa ký của endpoint không có trong kho khóa này. Hãy thêm lại, hoặc đặt %1.</translation>
    </message>
    <message>
        <source>An endpoint&apos;s secret is one word that begins with whsec_.</source>
        <translation>Khóa ký của endpoint là một chuỗi liền, bắt đầu bằng whsec_.</translation>
    </message>
    <message>
        <source>The system keychain did not take the secret. Where there is none, use `serve --forward-to` with the variable %1.</source>
        <translation>Kho khóa hệ thống không nhận khóa ký. Nếu không có kho khóa, hãy dùng `serve --forward-to` với biến %1.</translation>
    </message>
    <message>
        <source>That address is this workspace&apos;s endpoint %1, and gets its events anyway. Leave out --forward-to, or run `billhook-cli forward remove %1`.</source>
        <translation>Địa chỉ đó là endpoint %1 của không gian làm việc này, và vốn đã nhận sự kiện. Hãy bỏ --forward-to, hoặc chạy `billhook-cli forward remove %1`.</translation>
    </message>
    <message>
        <source>No endpoint has that address. `billhook-cli forward list` shows them.</source>
        <translation>Không endpoint nào có địa chỉ đó. Xem danh sách bằng `billhook-cli forward list`.</translation>
    </message>
    <message>
        <source>There is no endpoint %1. Give a number from `billhook-cli forward list`, or an address such as http://localhost:3000/webhook.</source>
        <translation>Không có endpoint %1. Hãy nhập một số từ `billhook-cli forward list`, hoặc địa chỉ dạng http://localhost:3000/webhook.</translation>
    </message>
    <message>
        <source>That endpoint takes live events, so it gets no made-up ones.</source>
        <translation>Endpoint đó nhận sự kiện thật, nên không được gửi sự kiện giả.</translation>
    </message>
    <message>
        <source>There is no secret to sign with. Set the variable %1 to the one that the handler has, or store it in the console&apos;s Settings.</source>
        <translation>Không có khóa để ký. Hãy đặt biến %1 thành khóa ký của handler, hoặc lưu khóa trong Cài đặt của bảng điều khiển.</translation>
    </message>
    <message>
        <source>takes live events</source>
        <translation>nhận sự kiện thật</translation>
    </message>
    <message>
        <source>has its own secret</source>
        <translation>có khóa ký riêng</translation>
    </message>
    <message>
        <source>only while serve --forward-to names it</source>
        <translation>chỉ khi serve --forward-to còn nêu nó</translation>
    </message>
    <message>
        <source>%1 given up</source>
        <translation>%1 đã ngừng gửi</translation>
    </message>
    <message>
        <source>It answered %1 to %2</source>
        <translation>Endpoint trả lời %1 cho %2</translation>
    </message>
    <message>
        <source>Live events are waiting, and this endpoint no longer takes them.</source>
        <translation>Có sự kiện thật đang chờ, nhưng endpoint này không còn nhận chúng.</translation>
    </message>
    <message>
        <source>No earlier step has subscribed.</source>
        <translation>Chưa có bước nào trước đó đăng ký.</translation>
    </message>
    <message>
        <source>None of the customer&apos;s %1 has the status %2.</source>
        <translation>Không mục nào trong %1 của khách hàng có trạng thái %2.</translation>
    </message>
    <message>
        <source>No subscription has a period that is still to end.</source>
        <translation>Không gói đăng ký nào còn kỳ chưa kết thúc.</translation>
    </message>
    <message>
        <source>Step %1 of %2 cannot be done. %3</source>
        <translation>Không thể thực hiện bước %1 của %2. %3</translation>
    </message>
    <message>
        <source>Nothing is listening there</source>
        <translation>Không có gì đang lắng nghe ở đó</translation>
    </message>
    <message>
        <source>No answer came in %1 seconds</source>
        <translation>Không có phản hồi sau %1 giây</translation>
    </message>
    <message>
        <source>No event in this workspace has the id %1.</source>
        <translation>Không sự kiện nào trong không gian làm việc này có ID %1.</translation>
    </message>
    <message>
        <source>A copy is made of one event at a time.</source>
        <translation>Mỗi lần chỉ tạo bản sao của một sự kiện.</translation>
    </message>
    <message>
        <source>An event can be up to %1 MiB.</source>
        <translation>Một sự kiện lớn tối đa %1 MiB.</translation>
    </message>
    <message>
        <source>Line %1 of the copy: %2.</source>
        <translation>Dòng %1 của bản sao: %2.</translation>
    </message>
    <message>
        <source>%1 is a live event. Send it to an endpoint that takes those, or add --live.</source>
        <translation>%1 là sự kiện thật. Hãy gửi tới endpoint nhận sự kiện thật, hoặc thêm --live.</translation>
    </message>
    <message>
        <source>Up to %1 events can be sent again at a time.</source>
        <translation>Mỗi lần chỉ gửi lại được tối đa %1 sự kiện.</translation>
    </message>
    <message>
        <source>No endpoint takes this. Give an address to send it to.</source>
        <translation>Không endpoint nào nhận mục này. Hãy cung cấp địa chỉ để gửi tới.</translation>
    </message>
    <message>
        <source>What answers at %1 is not Billhook&apos;s sandbox. Choose another port with --sandbox-port.</source>
        <translation>Bên trả lời tại %1 không phải sandbox của Billhook. Hãy chọn cổng khác bằng --sandbox-port.</translation>
    </message>
    <message>
        <source>Scenarios make up events, so they are not played from a live workspace. Use the demo, or a workspace in test mode.</source>
        <translation>Kịch bản tạo sự kiện giả, nên không chạy từ không gian làm việc ở chế độ thật. Hãy dùng bản demo, hoặc không gian ở chế độ thử nghiệm.</translation>
    </message>
    <message>
        <source>must be one of: %1</source>
        <translation>phải là một trong: %1</translation>
    </message>
    <message>
        <source>must be from 1 to 730</source>
        <translation>phải từ 1 đến 730</translation>
    </message>
    <message>
        <source>must be like subscriptions/{subscription}/pause</source>
        <translation>phải có dạng subscriptions/{subscription}/pause</translation>
    </message>
    <message>
        <source>is wait, which takes either days or until</source>
        <translation>là wait, nên cần đúng một trong days hoặc until</translation>
    </message>
    <message>
        <source>can be nothing only with trial_days</source>
        <translation>chỉ được là nothing khi có trial_days</translation>
    </message>
    <message>
        <source>must hold from 1 to %1 steps</source>
        <translation>phải có từ 1 đến %1 bước</translation>
    </message>
    <message>
        <source>There is no scenario &quot;%1&quot;. There are: %2.</source>
        <translation>Không có kịch bản &quot;%1&quot;. Hiện có: %2.</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Không có thư mục %1.</translation>
    </message>
    <message>
        <source>%1 cannot be played. %2</source>
        <translation>Không thể chạy %1. %2</translation>
    </message>
    <message>
        <source>A user id can be up to %1 characters long.</source>
        <translation>ID người dùng dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>The weather is calm, or any of these with commas between: %1.</source>
        <translation>Kiểu nhiễu là calm, hoặc các giá trị sau, cách nhau bằng dấu phẩy: %1.</translation>
    </message>
    <message>
        <source>%1 already exists. Choose another name.</source>
        <translation>%1 đã tồn tại. Hãy chọn tên khác.</translation>
    </message>
    <message>
        <source>Cannot create %1: its folder is not one that you can write to.</source>
        <translation>Không thể tạo %1: bạn không ghi được vào thư mục chứa nó.</translation>
    </message>
    <message>
        <source>its copy is damaged (%1)</source>
        <translation>bản sao bị hỏng (%1)</translation>
    </message>
    <message>
        <source>This workspace is from an older Billhook. Open it once without --read-only.</source>
        <translation>Không gian làm việc này thuộc bản Billhook cũ hơn. Hãy mở một lần không có --read-only.</translation>
    </message>
    <message>
        <source>This workspace is from an older Billhook. Its owner must open it once with this one.</source>
        <translation>Không gian làm việc này thuộc bản Billhook cũ hơn. Chủ sở hữu phải mở một lần bằng bản này.</translation>
    </message>
    <message>
        <source>This workspace is encrypted, and its key is not on this computer.</source>
        <translation>Không gian làm việc này được mã hóa, và khóa không có trên máy này.</translation>
    </message>
    <message>
        <source>Enter the recovery key in Settings or with `billhook-cli key import`, or set the variable %1.</source>
        <translation>Hãy nhập khóa khôi phục trong Cài đặt hoặc bằng `billhook-cli key import`, hoặc đặt biến %1.</translation>
    </message>
    <message>
        <source>it is empty. `billhook-cli restore` brings back a backup.</source>
        <translation>đang trống. `billhook-cli restore` sẽ khôi phục bản sao lưu.</translation>
    </message>
    <message>
        <source>This database holds %1 mode data, but the workspace&apos;s settings say %2.</source>
        <translation>Cơ sở dữ liệu này chứa dữ liệu chế độ %1, nhưng cài đặt của không gian làm việc ghi là %2.</translation>
    </message>
    <message>
        <source>A data key, such as %1, must be 32 bytes in base64: 44 characters that end in =.</source>
        <translation>Khóa dữ liệu, như %1, phải là 32 byte dạng base64: 44 ký tự kết thúc bằng =.</translation>
    </message>
    <message>
        <source>That data is encrypted, but this workspace is not.</source>
        <translation>Dữ liệu đó được mã hóa, còn không gian làm việc này thì không.</translation>
    </message>
    <message>
        <source>This workspace is encrypted, but that data is not.</source>
        <translation>Không gian làm việc này được mã hóa, còn dữ liệu đó thì không.</translation>
    </message>
    <message>
        <source>This is not the key that the data was encrypted with. Nothing was changed.</source>
        <translation>Đây không phải khóa đã dùng để mã hóa dữ liệu. Không có gì thay đổi.</translation>
    </message>
    <message>
        <source>The variable %1 is set, and overrides the keychain.</source>
        <translation>Biến %1 đã được đặt, và được ưu tiên hơn kho khóa.</translation>
    </message>
    <message>
        <source>Cannot create %1: %2</source>
        <translation>Không thể tạo %1: %2</translation>
    </message>
    <message>
        <source>Cannot move %1 to %2: %3</source>
        <translation>Không thể chuyển %1 sang %2: %3</translation>
    </message>
    <message>
        <source>The system keychain is not available (%1). Set the variable %2 instead.</source>
        <translation>Kho khóa hệ thống không khả dụng (%1). Hãy đặt biến %2 để thay thế.</translation>
    </message>
    <message>
        <source>It comes from the variable %1, which overrides the keychain.</source>
        <translation>Lấy từ biến %1, được ưu tiên hơn kho khóa.</translation>
    </message>
    <message>
        <source>The demo&apos;s is always %1.</source>
        <translation>Khóa của bản demo luôn là %1.</translation>
    </message>
    <message>
        <source>It is stored in the system keychain.</source>
        <translation>Được lưu trong kho khóa hệ thống.</translation>
    </message>
    <message>
        <source>There is already a workspace in %1.</source>
        <translation>Đã có không gian làm việc tại %1.</translation>
    </message>
    <message>
        <source>Cannot create a workspace in %1: it is not a folder that you can write to.</source>
        <translation>Không thể tạo không gian làm việc tại %1: đó không phải thư mục bạn ghi được.</translation>
    </message>
    <message>
        <source>There is no workspace in %1. Make one with `billhook-cli init`.</source>
        <translation>Không có không gian làm việc tại %1. Hãy tạo bằng `billhook-cli init`.</translation>
    </message>
    <message>
        <source>written by a newer Billhook; upgrade to open it</source>
        <translation>do bản Billhook mới hơn ghi; hãy nâng cấp để mở</translation>
    </message>
    <message>
        <source>must be test or live</source>
        <translation>phải là test hoặc live</translation>
    </message>
    <message>
        <source>must be from 0 to 65535</source>
        <translation>phải từ 0 đến 65535</translation>
    </message>
    <message>
        <source>The workspace in %1 is not a demo.</source>
        <translation>Không gian làm việc tại %1 không phải bản demo.</translation>
    </message>
    <message>
        <source>Cannot remove %1: %2</source>
        <translation>Không thể xóa %1: %2</translation>
    </message>
    <message>
        <source>Cannot save %1: %2</source>
        <translation>Không thể lưu %1: %2</translation>
    </message>
    <message>
        <source>By usage or in tiers</source>
        <translation>Theo mức sử dụng hoặc bậc thang</translation>
    </message>
    <message>
        <source>%1, archived</source>
        <translation>%1, đã lưu trữ</translation>
    </message>
    <message>
        <source>The code is valid.</source>
        <translation>Mã hợp lệ.</translation>
    </message>
    <message>
        <source>The code is valid, but this plan has no founder price.</source>
        <translation>Mã hợp lệ, nhưng gói cước này không có giá sáng lập.</translation>
    </message>
    <message>
        <source>The code has expired, so this is the standard price.</source>
        <translation>Mã đã hết hạn, nên đây là giá chuẩn.</translation>
    </message>
    <message>
        <source>The code is unknown, so this is the standard price.</source>
        <translation>Không nhận ra mã, nên đây là giá chuẩn.</translation>
    </message>
    <message>
        <source>%1 gives the tier %2.</source>
        <translation>%1 cấp hạng %2.</translation>
    </message>
    <message>
        <source>Spots left: %1</source>
        <translation>Suất còn lại: %1</translation>
    </message>
    <message>
        <source>%1, the founder price</source>
        <translation>%1, giá sáng lập</translation>
    </message>
    <message>
        <source>%1 in row %2</source>
        <translation>%1 ở dòng %2</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 phải là số nguyên.</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>Cột: %1</translation>
    </message>
    <message>
        <source>The file is read again each time you reconcile.</source>
        <translation>Tệp được đọc lại mỗi lần bạn đối soát.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Trước và sau</translation>
    </message>
    <message>
        <source>Nothing changed.</source>
        <translation>Không có gì thay đổi.</translation>
    </message>
    <message>
        <source>Written to the log</source>
        <translation>Ghi vào nhật ký</translation>
    </message>
    <message>
        <source>Database user</source>
        <translation>Người dùng CSDL</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Ghi chú</translation>
    </message>
    <message>
        <source>Stripe&apos;s request</source>
        <translation>Yêu cầu Stripe</translation>
    </message>
    <message>
        <source>too much %1 to add up</source>
        <translation>số tiền %1 quá lớn, không cộng được</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Có</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Không</translation>
    </message>
    <message>
        <source>Earlier plan</source>
        <translation>Gói cước trước</translation>
    </message>
    <message>
        <source>Billed through</source>
        <translation>Tính phí qua</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>Ngoài ra</translation>
    </message>
    <message>
        <source>Customer since</source>
        <translation>Là khách hàng từ</translation>
    </message>
    <message>
        <source>In credit</source>
        <translation>Dư có</translation>
    </message>
    <message>
        <source>no such user</source>
        <translation>không có người dùng này</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>không có gì</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>Khớp</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Lệch</translation>
    </message>
    <message>
        <source>This tier lists no features.</source>
        <translation>Hạng này không có tính năng nào.</translation>
    </message>
    <message>
        <source>waiting to be sent</source>
        <translation>đang chờ gửi</translation>
    </message>
    <message>
        <source>sent to Stripe</source>
        <translation>đã gửi tới Stripe</translation>
    </message>
    <message>
        <source>outcome unknown</source>
        <translation>chưa rõ kết quả</translation>
    </message>
    <message>
        <source>too old to send</source>
        <translation>quá cũ để gửi</translation>
    </message>
    <message>
        <source>refused by Stripe</source>
        <translation>bị Stripe từ chối</translation>
    </message>
    <message>
        <source>Used since %1, %2</source>
        <translation>Đã dùng từ %1, %2</translation>
    </message>
    <message>
        <source>%1 in the app&apos;s own table</source>
        <translation>%1 trong bảng của ứng dụng</translation>
    </message>
    <message>
        <source>no user</source>
        <translation>không có người dùng</translation>
    </message>
    <message>
        <source>user&#xa0;%1</source>
        <translation>người dùng %1</translation>
    </message>
    <message>
        <source>When it arrived, it was the newest version of its object.</source>
        <translation>Khi đến, đây là phiên bản mới nhất của đối tượng.</translation>
    </message>
    <message>
        <source>A newer version of its object was already known. It still counts as history.</source>
        <translation>Trước đó đã có phiên bản mới hơn của đối tượng. Sự kiện vẫn được tính vào lịch sử.</translation>
    </message>
    <message>
        <source>It is kept, and runs again when it is sent again.</source>
        <translation>Sự kiện được giữ lại và sẽ chạy lại khi được gửi lại.</translation>
    </message>
    <message>
        <source>It is kept, and changed nothing.</source>
        <translation>Sự kiện được giữ lại và không thay đổi gì.</translation>
    </message>
    <message>
        <source>Access did not change: %1.</source>
        <translation>Quyền dùng không đổi: %1.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Thay đổi</translation>
    </message>
    <message>
        <source>No earlier version of this object is known to differ.</source>
        <translation>Chưa thấy phiên bản trước nào của đối tượng này có khác biệt.</translation>
    </message>
    <message>
        <source>From the event&apos;s previous_attributes.</source>
        <translation>Theo previous_attributes của sự kiện.</translation>
    </message>
    <message>
        <source>Against the version before it.</source>
        <translation>So với phiên bản liền trước.</translation>
    </message>
    <message>
        <source>This event has no bearing on anyone&apos;s access.</source>
        <translation>Sự kiện này không ảnh hưởng đến quyền dùng của ai.</translation>
    </message>
    <message>
        <source>This customer&apos;s history is too long to play again here.</source>
        <translation>Lịch sử của khách hàng này quá dài để chạy lại ở đây.</translation>
    </message>
    <message>
        <source>By the events that had arrived before it, and today&apos;s apps and links.</source>
        <translation>Theo các sự kiện đã đến trước đó, cùng các ứng dụng và liên kết hiện tại.</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Như trước</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Forwarded</source>
        <translation>Đã chuyển tiếp</translation>
    </message>
    <message>
        <source>Sent again</source>
        <translation>Đã gửi lại</translation>
    </message>
    <message>
        <source>An edited copy</source>
        <translation>Bản sao đã sửa</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Từ tệp</translation>
    </message>
    <message>
        <source>Read from Stripe</source>
        <translation>Đọc từ Stripe</translation>
    </message>
    <message>
        <source>From a scenario</source>
        <translation>Từ kịch bản</translation>
    </message>
    <message>
        <source>Compare this computer&apos;s clock with the sender&apos;s. A copied request must be sent within five minutes.</source>
        <translation>Hãy so đồng hồ máy này với bên gửi. Yêu cầu sao chép phải được gửi trong vòng năm phút.</translation>
    </message>
    <message>
        <source>Store the signing secret in Settings.</source>
        <translation>Hãy lưu khóa ký trong Cài đặt.</translation>
    </message>
    <message>
        <source>`stripe listen` prints a secret of its own, which is not the Dashboard&apos;s. A proxy must pass the body on byte for byte.</source>
        <translation>`stripe listen` in ra khóa ký riêng, khác với khóa trong Dashboard. Proxy phải chuyển nội dung nguyên vẹn từng byte.</translation>
    </message>
    <message>
        <source>The signature was right, so the sender has the secret.</source>
        <translation>Chữ ký đúng, nghĩa là bên gửi có khóa ký.</translation>
    </message>
    <message>
        <source>Stripe did not send this, or a proxy changed its headers.</source>
        <translation>Stripe không gửi yêu cầu này, hoặc proxy đã đổi header.</translation>
    </message>
    <message>
        <source>Object from Stripe</source>
        <translation>Đối tượng từ Stripe</translation>
    </message>
    <message>
        <source>Object from a file</source>
        <translation>Đối tượng từ tệp</translation>
    </message>
    <message>
        <source>API version</source>
        <translation>Phiên bản API</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Lượt gửi</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Bị từ chối</translation>
    </message>
    <message>
        <source>Its body is not kept.</source>
        <translation>Nội dung không được giữ lại.</translation>
    </message>
    <message>
        <source>Nothing is owed</source>
        <translation>Không nợ gì</translation>
    </message>
    <message>
        <source>The draft was deleted.</source>
        <translation>Bản nháp đã bị xóa.</translation>
    </message>
    <message>
        <source>The invoice was voided.</source>
        <translation>Hóa đơn đã bị vô hiệu.</translation>
    </message>
    <message>
        <source>Paid %1 on %2</source>
        <translation>Đã trả %1 vào %2</translation>
    </message>
    <message>
        <source>Not billed yet</source>
        <translation>Chưa tính phí</translation>
    </message>
    <message>
        <source>It is a draft, and can still change.</source>
        <translation>Đây là bản nháp và vẫn có thể thay đổi.</translation>
    </message>
    <message>
        <source>%1 was written off</source>
        <translation>Đã xóa nợ %1</translation>
    </message>
    <message>
        <source>Billhook does not know the status &quot;%1&quot;</source>
        <translation>Billhook không nhận ra trạng thái &quot;%1&quot;</translation>
    </message>
    <message numerus="yes">
        <source>Stripe has tried to collect it %n time(s).</source>
        <translation>
            <numerusform>Stripe đã thử thu %n lần.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next try is set for %1.</source>
        <translation>Lần thử tiếp theo vào %1.</translation>
    </message>
    <message>
        <source>Its due date is %1.</source>
        <translation>Hạn thanh toán là %1.</translation>
    </message>
    <message>
        <source>%1 is unpaid</source>
        <translation>Chưa trả %1</translation>
    </message>
    <message>
        <source>Subtotal</source>
        <translation>Tạm tính</translation>
    </message>
    <message>
        <source>Discounts</source>
        <translation>Giảm giá</translation>
    </message>
    <message>
        <source>Shipping and billing credits</source>
        <translation>Vận chuyển và tín dụng thanh toán</translation>
    </message>
    <message>
        <source>Tax included in it</source>
        <translation>Trong đó có thuế</translation>
    </message>
    <message>
        <source>Credit applied</source>
        <translation>Dư có đã dùng</translation>
    </message>
    <message>
        <source>From or to the customer&apos;s balance</source>
        <translation>Trừ hoặc cộng vào số dư của khách hàng</translation>
    </message>
    <message>
        <source>Amount due</source>
        <translation>Số tiền phải trả</translation>
    </message>
    <message>
        <source>Payment</source>
        <translation>Thanh toán</translation>
    </message>
    <message>
        <source>Refunded in all</source>
        <translation>Tổng đã hoàn</translation>
    </message>
    <message>
        <source>Flagged by %1 on %2</source>
        <translation>%1 gắn cờ vào %2</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation>%1 rà soát vào %2</translation>
    </message>
    <message>
        <source>%1, and changed since</source>
        <translation>%1, sau đó đã thay đổi</translation>
    </message>
    <message>
        <source>Exception: %1.</source>
        <translation>Bất thường: %1.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Các dòng</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Phát hành</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) ago</source>
        <translation>
            <numerusform>%n ngày trước</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s) ago</source>
        <translation>
            <numerusform>%n giờ trước</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s) ago</source>
        <translation>
            <numerusform>%n phút trước</numerusform>
        </translation>
    </message>
    <message>
        <source>just now</source>
        <translation>vừa xong</translation>
    </message>
    <message>
        <source>On sale</source>
        <translation>Đang bán</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Gói lẻ</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Thuộc về</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Diễn biến</translation>
    </message>
    <message>
        <source>To see earlier events, search for this id on the Events page.</source>
        <translation>Để xem sự kiện cũ hơn, hãy tìm ID này ở trang Sự kiện.</translation>
    </message>
    <message>
        <source>No invoices.</source>
        <translation>Không có hóa đơn.</translation>
    </message>
    <message>
        <source>To see earlier invoices, search for this id on the Invoices page.</source>
        <translation>Để xem hóa đơn cũ hơn, hãy tìm ID này ở trang Hóa đơn.</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Các mục</translation>
    </message>
    <message>
        <source>Stripe sent no items.</source>
        <translation>Stripe không gửi mục nào.</translation>
    </message>
    <message>
        <source>Metered</source>
        <translation>Theo mức sử dụng</translation>
    </message>
    <message>
        <source>Gives no access</source>
        <translation>Không cấp quyền dùng</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Bắt đầu</translation>
    </message>
    <message>
        <source>Latest invoice</source>
        <translation>Hóa đơn mới nhất</translation>
    </message>
    <message>
        <source>Connect a Stripe account</source>
        <translation>Kết nối tài khoản Stripe</translation>
    </message>
    <message>
        <source>Secret or restricted key</source>
        <translation>Khóa bí mật hoặc khóa hạn chế</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Hủy</translation>
    </message>
    <message>
        <source>Paste a secret key from Developers &gt; API keys in Stripe&apos;s Dashboard, or a restricted one that can read. It is kept in the system keychain.</source>
        <translation>Dán khóa bí mật từ Developers &gt; API keys trong Stripe Dashboard, hoặc khóa hạn chế có quyền đọc. Khóa được lưu trong kho khóa hệ thống.</translation>
    </message>
    <message>
        <source>Check the key</source>
        <translation>Kiểm tra khóa</translation>
    </message>
    <message>
        <source>Asking Stripe whose key this is…</source>
        <translation>Đang hỏi Stripe khóa này của ai…</translation>
    </message>
    <message>
        <source>The check failed</source>
        <translation>Kiểm tra thất bại</translation>
    </message>
    <message>
        <source>Live mode: real customers and real money.</source>
        <translation>Chế độ thật: khách hàng thật, tiền thật.</translation>
    </message>
    <message>
        <source>Test mode.</source>
        <translation>Chế độ thử nghiệm.</translation>
    </message>
    <message>
        <source>It will be mirrored in this workspace.</source>
        <translation>Tài khoản sẽ được đồng bộ vào không gian làm việc này.</translation>
    </message>
    <message>
        <source>It gets a workspace of its own, in %1.</source>
        <translation>Tài khoản sẽ có không gian làm việc riêng, tại %1.</translation>
    </message>
    <message>
        <source>While the variable %1 is set, it overrides this key.</source>
        <translation>Khi biến %1 còn được đặt, biến đó được ưu tiên hơn khóa này.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Kết nối</translation>
    </message>
    <message>
        <source>The key was not stored</source>
        <translation>Chưa lưu được khóa</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Mọi tệp (*)</translation>
    </message>
    <message>
        <source>Open files of events</source>
        <translation>Mở tệp sự kiện</translation>
    </message>
    <message>
        <source>Open a workspace, or make one in an empty folder</source>
        <translation>Mở không gian làm việc, hoặc tạo mới trong thư mục trống</translation>
    </message>
    <message>
        <source>Load an apps file</source>
        <translation>Nạp tệp ứng dụng</translation>
    </message>
    <message>
        <source>Apps files (*.json)</source>
        <translation>Tệp ứng dụng (*.json)</translation>
    </message>
    <message>
        <source>Choose the app&apos;s users</source>
        <translation>Chọn tệp người dùng của ứng dụng</translation>
    </message>
    <message>
        <source>CSV and SQLite files (*.csv *.tsv *.txt *.db *.sqlite *.sqlite3)</source>
        <translation>Tệp CSV và SQLite (*.csv *.tsv *.txt *.db *.sqlite *.sqlite3)</translation>
    </message>
    <message>
        <source>Save as a fixture</source>
        <translation>Lưu thành fixture</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Tệp JSON (*.json)</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sao lưu</translation>
    </message>
    <message>
        <source>Billhook backups (*.sqlite)</source>
        <translation>Bản sao lưu Billhook (*.sqlite)</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Tệp %1 (*.%2)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Xuất</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Tổng</translation>
    </message>
    <message>
        <source>Selected, less drafts and void</source>
        <translation>Đã chọn, trừ nháp và vô hiệu</translation>
    </message>
    <message>
        <source>Listed, less drafts and void</source>
        <translation>Đang hiện, trừ nháp và vô hiệu</translation>
    </message>
    <message numerus="yes">
        <source>%Ln active subscription(s) with no invoice for this period</source>
        <translation>
            <numerusform>%Ln gói đăng ký đang hoạt động chưa có hóa đơn kỳ này</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was marked</source>
        <translation>Chưa đánh dấu gì</translation>
    </message>
    <message numerus="yes">
        <source>Flag %Ln invoice(s)</source>
        <translation>
            <numerusform>Gắn cờ %Ln hóa đơn</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mark %Ln invoice(s) as reviewed</source>
        <translation>
            <numerusform>Đánh dấu %Ln hóa đơn là đã rà soát</numerusform>
        </translation>
    </message>
    <message>
        <source>A note, for the audit log</source>
        <translation>Ghi chú cho nhật ký thao tác</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Gắn cờ</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Đánh dấu</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Trang</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Mark reviewed</source>
        <translation>Đã rà soát</translation>
    </message>
    <message>
        <source>Flag…</source>
        <translation>Gắn cờ…</translation>
    </message>
    <message>
        <source>In the list: R, or Shift+R with a note</source>
        <translation>Trong danh sách: R, hoặc Shift+R để kèm ghi chú</translation>
    </message>
    <message>
        <source>In the list: F</source>
        <translation>Trong danh sách: F</translation>
    </message>
    <message>
        <source>Stripe gave no link for this invoice</source>
        <translation>Stripe không cung cấp liên kết cho hóa đơn này</translation>
    </message>
    <message>
        <source>All currencies</source>
        <translation>Mọi tiền tệ</translation>
    </message>
    <message>
        <source>The link is on the clipboard.</source>
        <translation>Đã sao chép liên kết.</translation>
    </message>
    <message>
        <source>%1 of %2 were done.</source>
        <translation>Đã xong %1 trên %2.</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Xử lý</translation>
    </message>
    <message>
        <source>Reason, for the audit log</source>
        <translation>Lý do, cho nhật ký thao tác</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Xác nhận</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Xem trước</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Đang thực hiện</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Đang kiểm tra…</translation>
    </message>
    <message>
        <source>This cannot be done</source>
        <translation>Không thể thực hiện</translation>
    </message>
    <message>
        <source>This is live mode. To go ahead, type: %1</source>
        <translation>Đây là chế độ thật. Để tiếp tục, hãy nhập: %1</translation>
    </message>
    <message>
        <source>Type the confirmation first</source>
        <translation>Hãy nhập xác nhận trước</translation>
    </message>
    <message>
        <source>Give a reason first</source>
        <translation>Hãy nêu lý do trước</translation>
    </message>
    <message>
        <source>There is no preview to act on</source>
        <translation>Chưa có bản xem trước để thực hiện</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Kiểm tra lại</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Đóng</translation>
    </message>
    <message>
        <source>%1 is left out: %2</source>
        <translation>Bỏ qua %1: %2</translation>
    </message>
    <message>
        <source>%1 of %2 can be done</source>
        <translation>Có thể thực hiện %1 trên %2</translation>
    </message>
    <message>
        <source>%1, in live mode.</source>
        <translation>%1, ở chế độ thật.</translation>
    </message>
    <message>
        <source>%1, in test mode.</source>
        <translation>%1, ở chế độ thử nghiệm.</translation>
    </message>
    <message>
        <source>Its key is in the system keychain.</source>
        <translation>Khóa nằm trong kho khóa hệ thống.</translation>
    </message>
    <message>
        <source>Its key comes from the variable %1, which overrides the keychain.</source>
        <translation>Khóa lấy từ biến %1, được ưu tiên hơn kho khóa.</translation>
    </message>
    <message>
        <source>There is no key, so only webhooks and files come in.</source>
        <translation>Chưa có khóa, nên chỉ nhận webhook và tệp.</translation>
    </message>
    <message>
        <source>Connect an account…</source>
        <translation>Kết nối tài khoản…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Đồng bộ ngay</translation>
    </message>
    <message>
        <source>Remove the key</source>
        <translation>Xóa khóa</translation>
    </message>
    <message>
        <source>Stripe account</source>
        <translation>Tài khoản Stripe</translation>
    </message>
    <message>
        <source>While the console is open, it reads what changed every five minutes, so you need no webhook endpoint.</source>
        <translation>Khi đang mở, bảng điều khiển đọc các thay đổi năm phút một lần, nên bạn không cần endpoint webhook.</translation>
    </message>
    <message>
        <source>The key was not removed</source>
        <translation>Chưa xóa được khóa</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Không gian</translation>
    </message>
    <message>
        <source>Apps and prices</source>
        <translation>Ứng dụng và giá</translation>
    </message>
    <message>
        <source>Prices that belong to no plan</source>
        <translation>Giá không thuộc gói cước nào</translation>
    </message>
    <message>
        <source>The apps cannot be read</source>
        <translation>Không đọc được các ứng dụng</translation>
    </message>
    <message>
        <source>Save or revert your changes first</source>
        <translation>Hãy lưu hoặc hoàn nguyên thay đổi trước</translation>
    </message>
    <message>
        <source>The app was not saved</source>
        <translation>Chưa lưu được ứng dụng</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Đã lưu</translation>
    </message>
    <message>
        <source>New app</source>
        <translation>Ứng dụng mới</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Hoàn nguyên</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lưu</translation>
    </message>
    <message>
        <source>Each fix and note shows here, with who, when and why.</source>
        <translation>Mỗi lần xử lý và ghi chú đều hiện ở đây, kèm người làm, thời điểm và lý do.</translation>
    </message>
    <message>
        <source>Audit log</source>
        <translation>Nhật ký</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Từ</translation>
    </message>
    <message>
        <source>Paying</source>
        <translation>Trả phí</translation>
    </message>
    <message>
        <source>Founders</source>
        <translation>Sáng lập</translation>
    </message>
    <message>
        <source>No customers yet</source>
        <translation>Chưa có khách hàng</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Hỗ trợ</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Khách hàng</translation>
    </message>
    <message>
        <source>You are a viewer, so you can look but change nothing.</source>
        <translation>Bạn là người xem, nên chỉ xem được mà không thể thay đổi.</translation>
    </message>
    <message>
        <source>You are in support, so you can fix but not set up or purge.</source>
        <translation>Bạn có vai trò hỗ trợ, nên có thể xử lý nhưng không thể thiết lập hay xóa sạch.</translation>
    </message>
    <message>
        <source>You are an admin.</source>
        <translation>Bạn là quản trị viên.</translation>
    </message>
    <message>
        <source>You are its owner.</source>
        <translation>Bạn là chủ sở hữu.</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>Đang sao lưu</translation>
    </message>
    <message>
        <source>No backup was made</source>
        <translation>Chưa sao lưu được</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Sao lưu…</translation>
    </message>
    <message>
        <source>Team database</source>
        <translation>CSDL của nhóm</translation>
    </message>
    <message>
        <source>Workspace folder</source>
        <translation>Thư mục làm việc</translation>
    </message>
    <message>
        <source>A backup is one file, and work goes on while it is made. To bring one back, close Billhook and run billhook-cli restore.</source>
        <translation>Bản sao lưu là một tệp, và bạn vẫn làm việc được trong lúc sao lưu. Để khôi phục, hãy đóng Billhook rồi chạy billhook-cli restore.</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Mã hóa</translation>
    </message>
    <message>
        <source>This workspace is not encrypted. Those made for live mode are.</source>
        <translation>Không gian làm việc này không được mã hóa. Không gian tạo cho chế độ thật thì có.</translation>
    </message>
    <message>
        <source>Recovery key</source>
        <translation>Khóa khôi phục</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Hiện</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Lưu</translation>
    </message>
    <message>
        <source>The workspace stays locked</source>
        <translation>Không gian làm việc vẫn bị khóa</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ẩn</translation>
    </message>
    <message>
        <source>Names, emails, events and notes are encrypted. Without the recovery key, nothing can open this workspace or its backups, so keep a copy in a password manager.</source>
        <translation>Tên, email, sự kiện và ghi chú đều được mã hóa. Không có khóa khôi phục thì không thể mở không gian làm việc này hay các bản sao lưu, nên hãy giữ một bản trong trình quản lý mật khẩu.</translation>
    </message>
    <message>
        <source>The deliveries that were turned away, and why</source>
        <translation>Các lượt gửi bị từ chối và lý do</translation>
    </message>
    <message>
        <source>Resend…</source>
        <translation>Gửi lại…</translation>
    </message>
    <message>
        <source>Send the selected events to a handler again</source>
        <translation>Gửi lại các sự kiện đã chọn tới handler</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Nhận lúc</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>Đã áp dụng</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Đã cũ</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>Bỏ qua</translation>
    </message>
    <message>
        <source>No events yet</source>
        <translation>Chưa có sự kiện</translation>
    </message>
    <message>
        <source>Developers</source>
        <translation>Lập trình</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Đã ẩn</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Đang tải…</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>Chưa xuất được gì</translation>
    </message>
    <message>
        <source>The findings cannot be shown</source>
        <translation>Không thể hiển thị các vấn đề</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Thử lại</translation>
    </message>
    <message>
        <source>Compared with Stripe %1</source>
        <translation>Đã so với Stripe lúc %1</translation>
    </message>
    <message>
        <source>Not compared with Stripe yet</source>
        <translation>Chưa so với Stripe</translation>
    </message>
    <message>
        <source>The last run could not check everything</source>
        <translation>Lần chạy trước chưa kiểm tra được hết</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Không có kết quả phù hợp</translation>
    </message>
    <message>
        <source>Clear search and filters</source>
        <translation>Xóa tìm kiếm và bộ lọc</translation>
    </message>
    <message>
        <source>A missed webhook, or a wrong row in an app&apos;s own table, shows only after reconciling.</source>
        <translation>Webhook bị lỡ, hoặc dòng sai trong bảng của ứng dụng, chỉ hiện sau khi đối soát.</translation>
    </message>
    <message>
        <source>%1 selected.</source>
        <translation>Đã chọn %1.</translation>
    </message>
    <message>
        <source>Reopen…</source>
        <translation>Mở lại…</translation>
    </message>
    <message>
        <source>Dismiss…</source>
        <translation>Ẩn…</translation>
    </message>
    <message>
        <source>Reconciling…</source>
        <translation>Đang đối soát…</translation>
    </message>
    <message>
        <source>Reconcile now</source>
        <translation>Đối soát ngay</translation>
    </message>
    <message>
        <source>It is running</source>
        <translation>Đang chạy</translation>
    </message>
    <message>
        <source>There are no rows to export</source>
        <translation>Không có dòng nào để xuất</translation>
    </message>
    <message>
        <source>By Checkout Session…</source>
        <translation>Theo Checkout Session…</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Mọi sự kiện</translation>
    </message>
    <message>
        <source>%1 delivered</source>
        <translation>%1 đã gửi</translation>
    </message>
    <message>
        <source>%1 waiting since %2</source>
        <translation>%1 đang chờ từ %2</translation>
    </message>
    <message>
        <source>Forwarding</source>
        <translation>Chuyển tiếp</translation>
    </message>
    <message>
        <source>Your endpoints</source>
        <translation>Endpoint của bạn</translation>
    </message>
    <message>
        <source>Each webhook that Billhook takes goes on to these, unchanged and freshly signed. While one is down, its events wait.</source>
        <translation>Mỗi webhook Billhook nhận sẽ được chuyển tiếp nguyên vẹn tới đây, với chữ ký mới. Khi một endpoint ngừng chạy, sự kiện của nó sẽ chờ.</translation>
    </message>
    <message>
        <source>All, or such as invoice.paid, customer.subscription.*</source>
        <translation>Tất cả, hoặc như invoice.paid, customer.subscription.*</translation>
    </message>
    <message>
        <source>Its own secret</source>
        <translation>Khóa ký riêng</translation>
    </message>
    <message>
        <source>Leave it empty to sign with this workspace&apos;s first</source>
        <translation>Để trống để ký bằng khóa đầu tiên của không gian này</translation>
    </message>
    <message>
        <source>Add or change an endpoint</source>
        <translation>Thêm hoặc sửa endpoint</translation>
    </message>
    <message>
        <source>The demo&apos;s signing secret is %1.</source>
        <translation>Khóa ký của bản demo là %1.</translation>
    </message>
    <message>
        <source>%1 gets no more events. Those that are waiting for it (%2) are dropped.</source>
        <translation>%1 sẽ không nhận sự kiện nữa. Các sự kiện đang chờ (%2) sẽ bị bỏ.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Xóa</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>Thử ngay</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Sửa</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Xóa…</translation>
    </message>
    <message>
        <source>There are none yet.</source>
        <translation>Chưa có mục nào.</translation>
    </message>
    <message>
        <source>For live events, with real customers in them</source>
        <translation>Cho sự kiện thật, chứa khách hàng thật</translation>
    </message>
    <message>
        <source>Copy the command that repeats it</source>
        <translation>Sao chép lệnh để chạy lại</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Đạt</translation>
    </message>
    <message>
        <source>Handler check</source>
        <translation>Kiểm tra handler</translation>
    </message>
    <message>
        <source>Your webhook handler</source>
        <translation>Handler webhook của bạn</translation>
    </message>
    <message>
        <source>Billhook plays every scenario at it, in order and in bad order, and compares what your app then believes with the right tier. Each try makes up a user, so use a database that you can throw away.</source>
        <translation>Billhook chạy mọi kịch bản với handler, đúng thứ tự và sai thứ tự, rồi so hạng ứng dụng ghi nhận với hạng đúng. Mỗi lần thử tạo một người dùng giả, nên hãy dùng cơ sở dữ liệu có thể bỏ đi.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Đã sao chép lệnh.</translation>
    </message>
    <message>
        <source>App and plan</source>
        <translation>Ứng dụng, gói cước</translation>
    </message>
    <message>
        <source>Status address</source>
        <translation>Địa chỉ trạng thái</translation>
    </message>
    <message>
        <source>As http://localhost:3000/status/{user}, or empty for the linked users table</source>
        <translation>Như http://localhost:3000/status/{user}, hoặc để trống để dùng bảng người dùng đã liên kết</translation>
    </message>
    <message>
        <source>Path to the tier</source>
        <translation>Đường dẫn tới hạng</translation>
    </message>
    <message>
        <source>Make users at</source>
        <translation>Tạo người dùng tại</translation>
    </message>
    <message>
        <source>An address, if the app only updates users that it knows</source>
        <translation>Một địa chỉ, nếu ứng dụng chỉ cập nhật người dùng đã biết</translation>
    </message>
    <message>
        <source>User ids</source>
        <translation>ID người dùng</translation>
    </message>
    <message>
        <source>{uuid}, or such as test_{number}</source>
        <translation>{uuid}, hoặc như test_{number}</translation>
    </message>
    <message>
        <source>Give the handler the signing secret %1, and point its Stripe client at %2.</source>
        <translation>Hãy đặt khóa ký %1 cho handler, và trỏ client Stripe của nó tới %2.</translation>
    </message>
    <message>
        <source>If the handler calls Stripe, point its client at the sandbox: at STRIPE_API_BASE if that is on this computer, else at port 12111.</source>
        <translation>Nếu handler gọi Stripe, hãy trỏ client của nó tới sandbox: tới STRIPE_API_BASE nếu địa chỉ đó ở máy này, nếu không thì tới cổng 12111.</translation>
    </message>
    <message>
        <source>The check did not run</source>
        <translation>Chưa chạy được kiểm tra</translation>
    </message>
    <message>
        <source>Check the handler</source>
        <translation>Kiểm tra handler</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Hạn trả</translation>
    </message>
    <message>
        <source>No invoices yet</source>
        <translation>Chưa có hóa đơn</translation>
    </message>
    <message>
        <source>Finance</source>
        <translation>Tài chính</translation>
    </message>
    <message>
        <source>No secret is stored, so every delivery is refused.</source>
        <translation>Chưa lưu khóa ký, nên mọi lượt gửi đều bị từ chối.</translation>
    </message>
    <message>
        <source>Listen on port</source>
        <translation>Nhận trên cổng</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Cổng</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Áp dụng</translation>
    </message>
    <message>
        <source>The settings were not saved</source>
        <translation>Chưa lưu được cài đặt</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Bộ nhận</translation>
    </message>
    <message>
        <source>While the console is open, it serves the billing API and /stripe/webhook to this computer. Port 0 picks a free one.</source>
        <translation>Khi đang mở, bảng điều khiển phục vụ API thanh toán và /stripe/webhook cho máy này. Cổng 0 sẽ tự chọn cổng trống.</translation>
    </message>
    <message>
        <source>Signing secret</source>
        <translation>Khóa ký</translation>
    </message>
    <message>
        <source>The secret was not changed</source>
        <translation>Chưa đổi được khóa ký</translation>
    </message>
    <message>
        <source>A signing secret begins with whsec_. Stripe shows it on the webhook endpoint&apos;s page, and `stripe listen` prints one.</source>
        <translation>Khóa ký bắt đầu bằng whsec_. Stripe hiện khóa ở trang của endpoint webhook, và `stripe listen` cũng in ra một khóa.</translation>
    </message>
    <message>
        <source>It proves that a webhook is Stripe&apos;s. While you roll it, enter both, separated by a comma.</source>
        <translation>Khóa này chứng minh webhook là của Stripe. Trong lúc đổi khóa, hãy nhập cả hai, cách nhau bằng dấu phẩy.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Tổng quan</translation>
    </message>
    <message>
        <source>Webhooks in the last hour</source>
        <translation>Webhook trong giờ qua</translation>
    </message>
    <message>
        <source>Time to answer</source>
        <translation>Thời gian đáp</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Lỗi</translation>
    </message>
    <message>
        <source>Signature failures</source>
        <translation>Lỗi chữ ký</translation>
    </message>
    <message>
        <source>Unknown prices</source>
        <translation>Giá lạ</translation>
    </message>
    <message>
        <source>Forwarding backlog</source>
        <translation>Chờ chuyển tiếp</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Kinh doanh</translation>
    </message>
    <message>
        <source>Webhook health</source>
        <translation>Tình trạng webhook</translation>
    </message>
    <message>
        <source>%1 in 24 hours</source>
        <translation>%1 trong 24 giờ</translation>
    </message>
    <message>
        <source>The median; 99% within %1</source>
        <translation>Trung vị; 99% trong %1</translation>
    </message>
    <message>
        <source>None was timed in 24 hours</source>
        <translation>Không có số đo trong 24 giờ</translation>
    </message>
    <message>
        <source>Not stored or not applied, in 24 hours</source>
        <translation>Không lưu hoặc áp dụng được, trong 24 giờ</translation>
    </message>
    <message>
        <source>Refused in 24 hours</source>
        <translation>Bị từ chối trong 24 giờ</translation>
    </message>
    <message>
        <source>Subscriptions on a price with no plan</source>
        <translation>Gói đăng ký có giá ngoài gói cước</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln endpoint</numerusform>
        </translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Bên gửi</translation>
    </message>
    <message>
        <source>Secret or body</source>
        <translation>Khóa/nội dung</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Đồng hồ</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>No event</source>
        <translation>Không có sự kiện</translation>
    </message>
    <message>
        <source>No delivery has been refused</source>
        <translation>Chưa có lượt gửi nào bị từ chối</translation>
    </message>
    <message>
        <source>The last %1 that are show here, each with its reason.</source>
        <translation>%1 lượt bị từ chối gần nhất sẽ hiện ở đây, kèm lý do.</translation>
    </message>
    <message>
        <source>Refused deliveries</source>
        <translation>Lượt gửi bị từ chối</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Báo cáo</translation>
    </message>
    <message>
        <source>Month-end PDF…</source>
        <translation>PDF cuối tháng…</translation>
    </message>
    <message>
        <source>Back to the report</source>
        <translation>Về báo cáo</translation>
    </message>
    <message>
        <source>This report cannot be shown</source>
        <translation>Không thể hiển thị báo cáo này</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln dòng</numerusform>
        </translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>Đã hủy xuất, không có tệp nào được ghi.</translation>
    </message>
    <message>
        <source>Move it forward, and trials end, renewals bill, cards fail and cancellations take effect. Access is judged by it. It never goes back.</source>
        <translation>Khi bạn tua tới, đợt dùng thử kết thúc, kỳ gia hạn được tính phí, thẻ bị lỗi và lệnh hủy có hiệu lực. Quyền dùng được xét theo đồng hồ này. Đồng hồ không bao giờ lùi.</translation>
    </message>
    <message>
        <source>+ 1 day</source>
        <translation>+ 1 ngày</translation>
    </message>
    <message>
        <source>+ 1 week</source>
        <translation>+ 1 tuần</translation>
    </message>
    <message>
        <source>+ 4 weeks</source>
        <translation>+ 4 tuần</translation>
    </message>
    <message>
        <source>Point your code at it</source>
        <translation>Trỏ mã của bạn tới đây</translation>
    </message>
    <message>
        <source>It speaks Stripe&apos;s API to any key that begins with sk_test_, and has Checkout and portal pages that open in a browser.</source>
        <translation>Sandbox cung cấp API Stripe cho mọi khóa bắt đầu bằng sk_test_, và có trang Checkout cùng cổng khách hàng mở được trong trình duyệt.</translation>
    </message>
    <message>
        <source>The sandbox starts once the demo&apos;s history is complete.</source>
        <translation>Sandbox sẽ chạy khi lịch sử của bản demo được tạo xong.</translation>
    </message>
    <message>
        <source>Reset the demo…</source>
        <translation>Đặt lại bản demo…</translation>
    </message>
    <message>
        <source>All that was done in the demo is discarded, and its history is made anew.</source>
        <translation>Mọi thao tác trong bản demo sẽ bị bỏ, và lịch sử được tạo lại.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Đặt lại</translation>
    </message>
    <message>
        <source>The demo</source>
        <translation>Bản demo</translation>
    </message>
    <message>
        <source>Its customers are made up, and its account is a sandbox inside this console. What you do here is kept until you reset it.</source>
        <translation>Khách hàng là giả, còn tài khoản là sandbox bên trong bảng điều khiển này. Những gì bạn làm ở đây được giữ đến khi đặt lại.</translation>
    </message>
    <message>
        <source>This workspace is not connected to a sandbox</source>
        <translation>Không gian làm việc này chưa kết nối với sandbox</translation>
    </message>
    <message>
        <source>The sandbox is an offline Stripe with a clock that you can move. The demo has one inside. Or run `billhook-cli sandbox`, and start the console with STRIPE_API_BASE set to the address that it prints.</source>
        <translation>Sandbox là một Stripe ngoại tuyến có đồng hồ tua được. Bản demo có sẵn một sandbox. Hoặc chạy `billhook-cli sandbox`, rồi mở bảng điều khiển với STRIPE_API_BASE là địa chỉ mà lệnh in ra.</translation>
    </message>
    <message>
        <source>Sandbox</source>
        <translation>Sandbox</translation>
    </message>
    <message>
        <source>Load an apps file…</source>
        <translation>Nạp tệp ứng dụng…</translation>
    </message>
    <message>
        <source>Apps</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>Which price gives which tier. A file replaces the apps that it names, and keeps the rest.</source>
        <translation>Giá nào cấp hạng nào. Tệp sẽ thay các ứng dụng có tên trong đó và giữ nguyên phần còn lại.</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Giao diện</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Theo hệ thống</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Sáng</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Tối</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Ngôn ngữ</translation>
    </message>
    <message>
        <source>German and Vietnamese are model-translated, and no native speaker has checked them. A change reopens the window, which cancels work that is running.</source>
        <translation>Bản tiếng Đức và tiếng Việt do mô hình ngôn ngữ dịch, chưa được người bản ngữ kiểm tra. Khi đổi ngôn ngữ, cửa sổ sẽ mở lại và các việc đang chạy sẽ bị hủy.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Cài đặt</translation>
    </message>
    <message>
        <source>%1 (founder)</source>
        <translation>%1 (sáng lập)</translation>
    </message>
    <message>
        <source>day</source>
        <translation>ngày</translation>
    </message>
    <message>
        <source>wk</source>
        <translation>tuần</translation>
    </message>
    <message>
        <source>mo</source>
        <translation>tháng</translation>
    </message>
    <message>
        <source>yr</source>
        <translation>năm</translation>
    </message>
    <message>
        <source>Plan price</source>
        <translation>Giá gói cước</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Chu kỳ</translation>
    </message>
    <message>
        <source>No subscriptions yet</source>
        <translation>Chưa có gói đăng ký</translation>
    </message>
    <message>
        <source>Connect your Stripe account</source>
        <translation>Kết nối tài khoản Stripe của bạn</translation>
    </message>
    <message>
        <source>Billhook reads the whole account, and keeps itself current while it is open.</source>
        <translation>Billhook đọc toàn bộ tài khoản và tự cập nhật khi đang mở.</translation>
    </message>
    <message>
        <source>Explore the demo</source>
        <translation>Khám phá bản demo</translation>
    </message>
    <message>
        <source>Five apps, 2,000 made-up customers and 18 months of history, on an offline Stripe. It needs no account.</source>
        <translation>Năm ứng dụng, 2.000 khách hàng giả và 18 tháng lịch sử, trên một Stripe ngoại tuyến. Không cần tài khoản.</translation>
    </message>
    <message>
        <source>See its customers</source>
        <translation>Xem khách hàng</translation>
    </message>
    <message>
        <source>They go to a workspace apart from the demo.</source>
        <translation>Chúng được đưa vào không gian làm việc tách khỏi bản demo.</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Mở tệp…</translation>
    </message>
    <message>
        <source>Receive webhooks</source>
        <translation>Nhận webhook</translation>
    </message>
    <message>
        <source>Forward your account&apos;s events with Stripe&apos;s CLI, and store the signing secret that it prints.</source>
        <translation>Chuyển tiếp sự kiện của tài khoản bằng Stripe CLI, rồi lưu khóa ký mà nó in ra.</translation>
    </message>
    <message>
        <source>Set the signing secret</source>
        <translation>Đặt khóa ký</translation>
    </message>
    <message>
        <source>Get started</source>
        <translation>Bắt đầu</translation>
    </message>
    <message>
        <source>Welcome to Billhook</source>
        <translation>Chào mừng đến với Billhook</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Tìm kiếm</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Quay lại</translation>
    </message>
    <message>
        <source>Forward</source>
        <comment>the opposite of Back</comment>
        <translation>Tiến</translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation>Sao chép dòng</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Xuất…</translation>
    </message>
    <message>
        <source>All fixes</source>
        <translation>Mọi cách xử lý</translation>
    </message>
    <message>
        <source>Who else is affected</source>
        <translation>Còn ai bị ảnh hưởng</translation>
    </message>
    <message>
        <source>Mark reviewed, with a note…</source>
        <translation>Đánh dấu đã rà soát, kèm ghi chú…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Thoát</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Thật</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Thử nghiệm</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Connect a Stripe account…</source>
        <translation>Kết nối tài khoản Stripe…</translation>
    </message>
    <message>
        <source>Open a folder as a workspace…</source>
        <translation>Mở thư mục làm không gian làm việc…</translation>
    </message>
    <message>
        <source>Switch workspace</source>
        <translation>Đổi không gian làm việc</translation>
    </message>
    <message>
        <source>%1 currency</source>
        <translation>%1 (tiền tệ)</translation>
    </message>
    <message>
        <source>Nothing was copied</source>
        <translation>Chưa sao chép gì</translation>
    </message>
    <message>
        <source>Up to %1 rows can be copied. Export the table instead.</source>
        <translation>Chỉ sao chép được tối đa %1 dòng. Hãy xuất bảng.</translation>
    </message>
    <message>
        <source>Handler</source>
        <translation>Handler</translation>
    </message>
    <message>
        <source>No app yet</source>
        <translation>Chưa có ứng dụng</translation>
    </message>
    <message>
        <source>Old API shape</source>
        <translation>Dạng API cũ</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>Xáo trộn</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Đảo ngược</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Gửi trùng</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Trì hoãn</translation>
    </message>
    <message>
        <source>Straggle</source>
        <translation>Đến muộn</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Bỏ sót</translation>
    </message>
    <message>
        <source>Send at once</source>
        <translation>Gửi cùng lúc</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Sửa bản sao…</translation>
    </message>
    <message>
        <source>Save fixture…</source>
        <translation>Lưu fixture…</translation>
    </message>
    <message>
        <source>Send it to a handler again, or copy it as curl</source>
        <translation>Gửi lại tới handler, hoặc sao chép dạng curl</translation>
    </message>
    <message>
        <source>Save it with made-up personal details</source>
        <translation>Lưu với thông tin cá nhân giả</translation>
    </message>
    <message>
        <source>Saved %1, with made-up personal details.</source>
        <translation>Đã lưu %1, với thông tin cá nhân giả.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Đang lưu</translation>
    </message>
    <message>
        <source>The fixture was not saved</source>
        <translation>Chưa lưu được fixture</translation>
    </message>
    <message>
        <source>%1 of %2 were taken.</source>
        <translation>Đã được nhận %1 trên %2.</translation>
    </message>
    <message numerus="yes">
        <source>Resend %Ln event(s)</source>
        <translation>
            <numerusform>Gửi lại %Ln sự kiện</numerusform>
        </translation>
    </message>
    <message>
        <source>Send an edited copy</source>
        <translation>Gửi bản sao đã sửa</translation>
    </message>
    <message>
        <source>Each body is unchanged and freshly signed, the oldest first.</source>
        <translation>Nội dung được giữ nguyên và ký mới, sự kiện cũ nhất gửi trước.</translation>
    </message>
    <message>
        <source>The copy has a new id. The stored event stays as it is.</source>
        <translation>Bản sao có ID mới. Sự kiện đã lưu vẫn giữ nguyên.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Bản sao</translation>
    </message>
    <message>
        <source>Copy as curl</source>
        <translation>Sao chép curl</translation>
    </message>
    <message>
        <source>It is on the clipboard. Its signature lasts five minutes.</source>
        <translation>Đã sao chép. Chữ ký có hiệu lực năm phút.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Gửi</translation>
    </message>
    <message>
        <source>No event arrived.</source>
        <translation>Không có sự kiện nào đến.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>the amount still owed</comment>
        <translation>Còn nợ</translation>
    </message>
    <message>
        <source>Collected</source>
        <comment>as opposed to paused</comment>
        <translation>Đang thu</translation>
    </message>
    <message>
        <source>The demo is being made</source>
        <translation>Đang tạo bản demo</translation>
    </message>
    <message>
        <source>It plays out 18 months of billing, once. Tiers and figures appear when that is done, in about a minute.</source>
        <translation>Bản demo chạy 18 tháng thanh toán, chỉ một lần. Hạng và số liệu sẽ hiện ra khi xong, sau khoảng một phút.</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Chưa kiểm tra được: %1</translation>
    </message>
    <message>
        <source>Reading events that were ignored</source>
        <translation>Đọc lại các sự kiện từng bị bỏ qua</translation>
    </message>
    <message>
        <source>Watching for changes</source>
        <translation>Theo dõi thay đổi</translation>
    </message>
    <message>
        <source>Sending usage to Stripe</source>
        <translation>Gửi mức sử dụng tới Stripe</translation>
    </message>
    <message>
        <source>Forwarding events</source>
        <translation>Chuyển tiếp sự kiện</translation>
    </message>
    <message>
        <source>Logging deliveries</source>
        <translation>Ghi lại các lượt gửi</translation>
    </message>
    <message>
        <source>Checking fixes and users tables</source>
        <translation>Kiểm tra các lần xử lý và bảng người dùng</translation>
    </message>
    <message>
        <source>%1: failing since %2. The last cause: %3</source>
        <translation>%1: lỗi liên tục từ %2. Nguyên nhân gần nhất: %3</translation>
    </message>
    <message>
        <source>This workspace was written by a newer Billhook, which also mirrors %1. Upgrade Billhook to open it.</source>
        <translation>Không gian làm việc này do một bản Billhook mới hơn ghi, bản đó còn đồng bộ cả %1. Hãy nâng cấp Billhook để mở.</translation>
    </message>
    <message>
        <source>No background job keeps failing on this computer.</source>
        <translation>Không có tác vụ nền nào lỗi liên tục trên máy này.</translation>
    </message>
    <message>
        <source>Work in the background keeps failing. Billhook goes on trying.</source>
        <translation>Tác vụ nền đang lỗi liên tục. Billhook vẫn tiếp tục thử lại.</translation>
    </message>
    <message>
        <source>Read-only: this window changes nothing, and neither listens nor syncs</source>
        <translation>Chỉ đọc: cửa sổ này không thay đổi gì, không nhận webhook và không đồng bộ</translation>
    </message>
    <message>
        <source>Take a backup that another workspace made</source>
        <translation>Nhận bản sao lưu do không gian làm việc khác tạo</translation>
    </message>
    <message>
        <source>A webhook could not be stored now. The server&apos;s log has the cause.</source>
        <translation>Hiện không thể lưu webhook. Nguyên nhân có trong nhật ký của máy chủ.</translation>
    </message>
    <message>
        <source>a refund of %1 on %2</source>
        <translation>khoản hoàn tiền %1 cho %2</translation>
    </message>
    <message>
        <source>a credit note for %1 on %2</source>
        <translation>phiếu ghi có %1 cho %2</translation>
    </message>
    <message>
        <source>a credit of %1 to the balance</source>
        <translation>khoản ghi có %1 vào số dư</translation>
    </message>
    <message>
        <source>A user id must not begin or end with a space.</source>
        <translation>ID người dùng không được bắt đầu hoặc kết thúc bằng dấu cách.</translation>
    </message>
    <message>
        <source>Usage not billed</source>
        <translation>Mức sử dụng chưa được tính tiền</translation>
    </message>
    <message>
        <source>The subscription has no metered price to bill it.</source>
        <translation>Gói đăng ký không có giá theo mức sử dụng để tính tiền.</translation>
    </message>
    <message>
        <source>Usage has been reported since %1, but subscription %2 has no metered price to bill it.</source>
        <translation>Mức sử dụng được báo cáo từ %1, nhưng gói đăng ký %2 không có giá theo mức sử dụng để tính tiền.</translation>
    </message>
    <message>
        <source>a metered price</source>
        <translation>một giá theo mức sử dụng</translation>
    </message>
    <message>
        <source>This user has already paid by bank, and that payment is still pending.</source>
        <translation>Người dùng này đã trả qua ngân hàng, và khoản đó vẫn đang chờ xử lý.</translation>
    </message>
    <message>
        <source>Stripe has started the payment, and the invoice is not paid until it settles.</source>
        <translation>Stripe đã bắt đầu thanh toán, và hóa đơn chỉ được trả khi tiền về.</translation>
    </message>
    <message>
        <source>A long read or sync kept the file&apos;s free space from being wiped, so that may still hold the details. Purge again.</source>
        <translation>Một lượt đọc hoặc đồng bộ kéo dài đã ngăn việc xóa vùng trống của tệp, nên vùng đó có thể vẫn chứa thông tin. Hãy xóa sạch lại.</translation>
    </message>
    <message>
        <source>Stripe could not make the refund: %1.</source>
        <translation>Stripe không thể hoàn tiền: %1.</translation>
    </message>
    <message>
        <source>The answer to %1 does not show the change.</source>
        <translation>Phản hồi cho %1 không thể hiện thay đổi.</translation>
    </message>
    <message>
        <source>The key may not read all of the earlier refunds and credits.</source>
        <translation>Khóa không có quyền đọc hết các khoản hoàn tiền và ghi có trước đây.</translation>
    </message>
    <message>
        <source>Earlier, on %1: %2.</source>
        <translation>Trước đó, vào %1: %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more before that.</source>
        <translation>
            <numerusform>Và %Ln khoản khác trước đó.</numerusform>
        </translation>
    </message>
    <message>
        <source>Someone</source>
        <translation>Ai đó</translation>
    </message>
    <message>
        <source>line %1 has more than %2 cells</source>
        <translation>dòng %1 có hơn %2 ô</translation>
    </message>
    <message>
        <source>%1: %2 more rows were left out</source>
        <translation>%1: đã bỏ qua thêm %2 hàng</translation>
    </message>
    <message>
        <source>none of its first %1 rows can be used. On line %2, %3</source>
        <translation>không dùng được hàng nào trong %1 hàng đầu. Ở dòng %2, %3</translation>
    </message>
    <message>
        <source>The token&apos;s sub must not begin or end with a space.</source>
        <translation>Trường sub của token không được bắt đầu hoặc kết thúc bằng dấu cách.</translation>
    </message>
    <message>
        <source>its server does not answer</source>
        <translation>máy chủ của nó không phản hồi</translation>
    </message>
    <message>
        <source>its server offers no TLS. To connect without, add ?sslmode=disable to the address.</source>
        <translation>máy chủ của nó không hỗ trợ TLS. Để kết nối không có TLS, hãy thêm ?sslmode=disable vào địa chỉ.</translation>
    </message>
    <message>
        <source>No event can be stored. %1</source>
        <translation>Không thể lưu sự kiện nào. %1</translation>
    </message>
    <message>
        <source>The workspace is open read-only.</source>
        <translation>Không gian làm việc đang mở ở chế độ chỉ đọc.</translation>
    </message>
    <message>
        <source>An event can be stored.</source>
        <translation>Có thể lưu sự kiện.</translation>
    </message>
    <message>
        <source>%1 has no metered price in the currency and interval of %2, so usage on these is never billed.</source>
        <translation>%1 không có giá theo mức sử dụng cùng tiền tệ và chu kỳ với %2, nên mức sử dụng ở các giá này không bao giờ được tính tiền.</translation>
    </message>
    <message>
        <source>Subscriptions whose usage is not billed: %1. See `list findings`.</source>
        <translation>Số gói đăng ký có mức sử dụng chưa được tính tiền: %1. Xem `list findings`.</translation>
    </message>
    <message>
        <source>No plan&apos;s usage goes unbilled.</source>
        <translation>Không gói cước nào có mức sử dụng bị bỏ sót.</translation>
    </message>
    <message>
        <source>The disk of %1 is full (%2). Make room on it.</source>
        <translation>Ổ đĩa chứa %1 đã đầy (%2). Hãy giải phóng dung lượng.</translation>
    </message>
    <message>
        <source>The disk of %1 is nearly full: %2 is free.</source>
        <translation>Ổ đĩa chứa %1 gần đầy: còn trống %2.</translation>
    </message>
    <message>
        <source>%1 is free.</source>
        <translation>Còn trống %1.</translation>
    </message>
    <message>
        <source>%1 is a backup of another workspace, so nothing was changed. To replace this workspace&apos;s data with it, add --from-other-workspace.</source>
        <translation>%1 là bản sao lưu của không gian làm việc khác, nên không có gì thay đổi. Để dùng nó thay dữ liệu của không gian này, hãy thêm --from-other-workspace.</translation>
    </message>
    <message>
        <source>Cannot write to %1: %2</source>
        <translation>Không thể ghi vào %1: %2</translation>
    </message>
    <message>
        <source>Tick that a second one is meant first</source>
        <translation>Trước hết hãy đánh dấu rằng bạn muốn cấp lần thứ hai</translation>
    </message>
    <message>
        <source>Another program is working out access, and seems to be frozen.</source>
        <translation>Một chương trình khác đang tính quyền dùng và có vẻ đã bị treo.</translation>
    </message>
    <message>
        <source>a credit note for %1 on %2, with a refund</source>
        <translation>phiếu ghi có %1 cho %2, kèm hoàn tiền</translation>
    </message>
    <message>
        <source>The user has that or more now, so nothing changes today.</source>
        <translation>Người dùng hiện đã có mức đó hoặc cao hơn, nên hôm nay không có gì thay đổi.</translation>
    </message>
    <message>
        <source>This went through before, though its answer or its log entry was lost. Nothing is sent this time.</source>
        <translation>Việc này đã được thực hiện, dù phản hồi hoặc mục nhật ký của nó đã mất. Lần này sẽ không gửi gì.</translation>
    </message>
    <message>
        <source>Its first step was done. %1</source>
        <translation>Bước đầu tiên đã được thực hiện. %1</translation>
    </message>
    <message>
        <source>%1 must be an address such as http://127.0.0.1:4242.</source>
        <translation>%1 phải là một địa chỉ như http://127.0.0.1:4242.</translation>
    </message>
    <message>
        <source>--api-version must be a version of Stripe&apos;s API from 2020-08-27 on, such as 2025-08-27.basil.</source>
        <translation>--api-version phải là một phiên bản API của Stripe từ 2020-08-27 trở đi, ví dụ 2025-08-27.basil.</translation>
    </message>
    <message>
        <source>--fault %1 is not understood. %2</source>
        <translation>Không hiểu được --fault %1. %2</translation>
    </message>
    <message>
        <source>Another sandbox is using %1.</source>
        <translation>Một sandbox khác đang dùng %1.</translation>
    </message>
    <message>
        <source>Run an offline Stripe, until SIGTERM or Ctrl+C</source>
        <translation>Chạy một Stripe ngoại tuyến, cho đến khi có SIGTERM hoặc Ctrl+C</translation>
    </message>
    <message>
        <source>Default 127.0.0.1. Anyone who can reach another address can use the sandbox.</source>
        <translation>Mặc định 127.0.0.1. Bất kỳ ai truy cập được một địa chỉ khác đều có thể dùng sandbox.</translation>
    </message>
    <message>
        <source>The address under which browsers reach its Checkout and portal pages</source>
        <translation>Địa chỉ mà trình duyệt dùng để mở các trang Checkout và cổng khách hàng</translation>
    </message>
    <message>
        <source>Keep the account in this file, and go on from it if it exists</source>
        <translation>Lưu tài khoản trong tệp này, và tiếp tục từ đó nếu tệp đã có</translation>
    </message>
    <message>
        <source>Of events, and of answers to requests that name none; default the newest</source>
        <translation>Của sự kiện, và của phản hồi cho yêu cầu không nêu phiên bản; mặc định là mới nhất</translation>
    </message>
    <message>
        <source>Make the next matching calls slow, 429, 500 or unanswered, as in 500,path=/v1/customers,times=2</source>
        <translation>Gây lỗi cho các lệnh gọi khớp tiếp theo: slow, 429, 500 hoặc unanswered, ví dụ 500,path=/v1/customers,times=2</translation>
    </message>
    <message>
        <source>Access lasts until then, when its longest period ends. Items with a shorter period are billed until then, and nothing is refunded.</source>
        <translation>Quyền truy cập kéo dài đến lúc đó, khi kỳ dài nhất kết thúc. Các mục có kỳ ngắn hơn vẫn được tính phí đến lúc đó, và không có khoản nào được hoàn.</translation>
    </message>
    <message>
        <source>Stripe cannot pause a subscription that is paid by invoice, or that has classic billing. Its payments can be paused if it keeps access.</source>
        <translation>Stripe không thể tạm dừng gói đăng ký thanh toán bằng hóa đơn hoặc dùng cách tính phí cổ điển. Có thể tạm dừng thu tiền nếu vẫn giữ quyền truy cập.</translation>
    </message>
    <message>
        <source>Its new invoice is not paid.</source>
        <translation>Hóa đơn mới chưa được thanh toán.</translation>
    </message>
    <message>
        <source>If the card is declined, it stays paused.</source>
        <translation>Nếu thẻ bị từ chối, gói vẫn tạm dừng.</translation>
    </message>
    <message>
        <source>If the card is declined, it is resumed as past due.</source>
        <translation>Nếu thẻ bị từ chối, gói được tiếp tục ở trạng thái quá hạn.</translation>
    </message>
    <message>
        <source>The credit counts from the second of the change, so it can be a little less.</source>
        <translation>Khoản ghi có được tính từ giây thay đổi, nên có thể ít hơn một chút.</translation>
    </message>
    <message>
        <source>it is not a sandbox&apos;s state file.</source>
        <translation>đây không phải tệp trạng thái của sandbox.</translation>
    </message>
    <message>
        <source>a newer version of Billhook wrote it.</source>
        <translation>một phiên bản Billhook mới hơn đã ghi tệp này.</translation>
    </message>
    <message>
        <source>A renewal is coming up</source>
        <translation>Sắp đến kỳ gia hạn</translation>
    </message>
    <message>
        <source>Paying customers</source>
        <translation>Khách đang trả phí</translation>
    </message>
    <message>
        <source>No tier</source>
        <translation>Không có hạng</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>Hoặc</translation>
    </message>
    <message>
        <source>There are no products yet. Sync or import them first.</source>
        <translation>Chưa có sản phẩm nào. Hãy đồng bộ hoặc nhập chúng trước.</translation>
    </message>
    <message>
        <source>Every product is already set up.</source>
        <translation>Mọi sản phẩm đều đã được thiết lập.</translation>
    </message>
    <message>
        <source>Nothing was saved. Add --yes to save this, or --json for a file to edit and apply.</source>
        <translation>Chưa lưu gì. Thêm --yes để lưu, hoặc --json để nhận một tệp có thể sửa rồi áp dụng.</translation>
    </message>
    <message>
        <source>There are no apps yet. `billhook-cli apps set-up` proposes them from your products.</source>
        <translation>Chưa có ứng dụng nào. `billhook-cli apps set-up` sẽ đề xuất dựa trên sản phẩm của bạn.</translation>
    </message>
    <message>
        <source>Propose apps and tiers from the account&apos;s products; with --json, as an apps file</source>
        <translation>Đề xuất ứng dụng và hạng từ sản phẩm của tài khoản; với --json, in thành tệp ứng dụng</translation>
    </message>
    <message>
        <source>The metadata key that holds the user&apos;s id, instead of the proposed one</source>
        <translation>Khóa metadata chứa mã người dùng, thay cho khóa được đề xuất</translation>
    </message>
    <message>
        <source>Save the proposal</source>
        <translation>Lưu đề xuất</translation>
    </message>
    <message>
        <source>Access is not set up in this workspace, so it has no apps or tiers.</source>
        <translation>Không gian làm việc này chưa thiết lập quyền dùng, nên không có ứng dụng hay hạng nào.</translation>
    </message>
    <message>
        <source>may list at most %1 keys</source>
        <translation>chỉ được liệt kê tối đa %1 khóa</translation>
    </message>
    <message>
        <source>lists %1, which means something else</source>
        <translation>liệt kê %1, khóa này có nghĩa khác</translation>
    </message>
    <message>
        <source>A pack or a lifetime plan is paid once, so it takes no add-ons and no trial.</source>
        <translation>Gói lẻ hoặc gói trọn đời chỉ trả một lần, nên không có tiện ích thêm hay thời gian dùng thử.</translation>
    </message>
    <message>
        <source>Paid, but gives no access</source>
        <translation>Đã trả nhưng không có quyền dùng</translation>
    </message>
    <message>
        <source>My app</source>
        <translation>Ứng dụng của tôi</translation>
    </message>
    <message>
        <source>%1 monthly</source>
        <translation>%1 hằng tháng</translation>
    </message>
    <message>
        <source>%1 yearly</source>
        <translation>%1 hằng năm</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Miễn phí</translation>
    </message>
    <message>
        <source>%1 needs the name of an app and of a tier.</source>
        <translation>%1 cần tên ứng dụng và tên hạng.</translation>
    </message>
    <message>
        <source>Choose at least one product that gives a tier.</source>
        <translation>Hãy chọn ít nhất một sản phẩm có cấp hạng.</translation>
    </message>
    <message numerus="yes">
        <source>%1 for %Ln customer(s)</source>
        <translation>
            <numerusform>%1 cho %Ln khách hàng</numerusform>
        </translation>
    </message>
    <message>
        <source>From the lowest tier to the highest: %1.</source>
        <translation>Từ hạng thấp nhất đến cao nhất: %1.</translation>
    </message>
    <message>
        <source>Every paying customer has a user id.</source>
        <translation>Mọi khách đang trả phí đều có mã người dùng.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln paying customer(s) will be known by their customer id alone.</source>
        <translation>
            <numerusform>%Ln khách đang trả phí sẽ chỉ được nhận biết bằng mã khách hàng.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln paying customer(s) have no user id, and will be listed in Findings.</source>
        <translation>
            <numerusform>%Ln khách đang trả phí không có mã người dùng và sẽ hiện trong mục Vấn đề.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s) pay only for products that give no tier.</source>
        <translation>
            <numerusform>%Ln khách hàng chỉ trả cho các sản phẩm không cấp hạng.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, such as %2</source>
        <translation>%1, ví dụ %2</translation>
    </message>
    <message>
        <source>Not linked to a user</source>
        <translation>Chưa liên kết với người dùng</translation>
    </message>
    <message>
        <source>First payment failed</source>
        <translation>Lần thanh toán đầu thất bại</translation>
    </message>
    <message>
        <source>Usage rejected</source>
        <translation>Mức sử dụng bị từ chối</translation>
    </message>
    <message>
        <source>No plan lists the price, so its tier is a guess, or none.</source>
        <translation>Không gói cước nào liệt kê giá này, nên hạng của nó chỉ là suy đoán hoặc không có.</translation>
    </message>
    <message>
        <source>Stripe keeps the subscription active, and will bill it again.</source>
        <translation>Stripe vẫn để gói đăng ký hoạt động và sẽ tính phí lại.</translation>
    </message>
    <message>
        <source>Stripe accepted usage, and later found that it cannot count it.</source>
        <translation>Stripe đã nhận mức sử dụng, nhưng sau đó thấy không thể tính được.</translation>
    </message>
    <message>
        <source>The first payment of %1 failed, so it gives no access. Stripe keeps it active, and will bill it again unless it is cancelled.</source>
        <translation>Lần thanh toán đầu của %1 thất bại nên không có quyền dùng. Stripe vẫn để nó hoạt động và sẽ tính phí lại nếu không hủy.</translation>
    </message>
    <message>
        <source>Stripe could not count usage that names no meter of yours.</source>
        <translation>Stripe không thể tính mức sử dụng không thuộc bộ đếm nào của bạn.</translation>
    </message>
    <message>
        <source>Stripe could not count some usage of the meter %1.</source>
        <translation>Stripe không thể tính một phần mức sử dụng của bộ đếm %1.</translation>
    </message>
    <message>
        <source>The event %1 in Stripe&apos;s Dashboard says which, and why.</source>
        <translation>Sự kiện %1 trong Dashboard của Stripe cho biết phần nào và vì sao.</translation>
    </message>
    <message>
        <source>failed, and still active</source>
        <translation>thất bại mà vẫn hoạt động</translation>
    </message>
    <message>
        <source>paid, or cancelled</source>
        <translation>đã trả hoặc đã hủy</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>bị từ chối</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>được tính</translation>
    </message>
    <message>
        <source>It belongs to no app, so it gives no tier.</source>
        <translation>Nó không thuộc ứng dụng nào nên không cấp hạng.</translation>
    </message>
    <message>
        <source>It is for the product %1.</source>
        <translation>Nó dành cho sản phẩm %1.</translation>
    </message>
    <message>
        <source>No plan lists its price %1, but the other prices of that product are for %2.</source>
        <translation>Không gói cước nào liệt kê giá %1, nhưng các giá khác của sản phẩm đó dành cho %2.</translation>
    </message>
    <message>
        <source>It keeps %1 from the price %2, which was paid for.</source>
        <translation>Nó giữ %1 theo giá %2 đã được trả.</translation>
    </message>
    <message>
        <source>the pack &quot;%1&quot;</source>
        <translation>gói lẻ &quot;%1&quot;</translation>
    </message>
    <message>
        <source>%1 for life</source>
        <translation>%1 trọn đời</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2, and was refunded in full.</source>
        <translation>Checkout %1 đã mua %2 và đã được hoàn tiền toàn bộ.</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2, and its payment was lost in a dispute.</source>
        <translation>Checkout %1 đã mua %2, và khoản thanh toán đã mất do thua tranh chấp.</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2 × %3.</source>
        <translation>Checkout %1 đã mua %2 × %3.</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2.</source>
        <translation>Checkout %1 đã mua %2.</translation>
    </message>
    <message>
        <source>Its quantity of %1 multiplies %2.</source>
        <translation>Số lượng %1 của nó được nhân vào %2.</translation>
    </message>
    <message>
        <source>Its first payment failed, as %1 shows, and nothing has been paid since.</source>
        <translation>Lần thanh toán đầu đã thất bại, như %1 cho thấy, và từ đó chưa có khoản nào được trả.</translation>
    </message>
    <message>
        <source>The payment for a change, invoice %1, was declined.</source>
        <translation>Khoản thanh toán cho một thay đổi, hóa đơn %1, đã bị từ chối.</translation>
    </message>
    <message>
        <source>The first payment failed, although Stripe keeps the subscription active.</source>
        <translation>Lần thanh toán đầu thất bại, dù Stripe vẫn để gói đăng ký hoạt động.</translation>
    </message>
    <message>
        <source>The payment for a change of plan was declined, so what was paid for stays.</source>
        <translation>Khoản thanh toán để đổi gói cước bị từ chối, nên phần đã trả được giữ nguyên.</translation>
    </message>
    <message>
        <source>Not subscribed</source>
        <translation>Không đăng ký</translation>
    </message>
    <message>
        <source>A lifetime plan was bought, but its payment was refunded or lost in a dispute.</source>
        <translation>Đã mua gói trọn đời, nhưng khoản thanh toán đã được hoàn hoặc mất do thua tranh chấp.</translation>
    </message>
    <message>
        <source>It was bought once, for life.</source>
        <translation>Đã mua một lần, dùng trọn đời.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s) cannot be valued since a change, and count with their value from before it. A full sync reads what is missing.</source>
        <translation>
            <numerusform>%Ln gói đăng ký không định giá được từ sau một thay đổi, nên được tính theo giá trị trước đó. Đồng bộ toàn bộ sẽ đọc phần còn thiếu.</numerusform>
        </translation>
    </message>
    <message>
        <source>The row names %1, which pays a price that no plan lists. Map the price first.</source>
        <translation>Dòng này ghi %1, khách đang trả một giá không thuộc gói cước nào. Hãy gán giá đó trước.</translation>
    </message>
    <message>
        <source>The row names %1, which pays but counts as user %2&apos;s, so the row is not lowered. Link the customer to the right user, or take it out of the row.</source>
        <translation>Dòng này ghi %1, khách đang trả phí nhưng được tính cho người dùng %2, nên dòng không bị hạ hạng. Hãy liên kết khách với đúng người dùng, hoặc xóa khách khỏi dòng.</translation>
    </message>
    <message>
        <source>Someone else has changed the apps meanwhile. Set up access again.</source>
        <translation>Người khác vừa thay đổi các ứng dụng. Hãy thiết lập quyền dùng lại.</translation>
    </message>
    <message>
        <source>This user already has %1 for life.</source>
        <translation>Người dùng này đã có %1 trọn đời.</translation>
    </message>
    <message>
        <source>%1 once, for life</source>
        <translation>%1 một lần, trọn đời</translation>
    </message>
    <message>
        <source>%1 once</source>
        <translation>%1 một lần</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>thêm %1</translation>
    </message>
    <message>
        <source>The user&apos;s id is in</source>
        <translation>Mã người dùng nằm ở</translation>
    </message>
    <message>
        <source>The metadata key with the user&apos;s id in %1</source>
        <translation>Khóa metadata chứa mã người dùng trong %1</translation>
    </message>
    <message>
        <source>Set up access</source>
        <translation>Thiết lập quyền dùng</translation>
    </message>
    <message>
        <source>Nothing changes at Stripe. You can edit all of it later.</source>
        <translation>Không có gì thay đổi ở Stripe. Bạn có thể sửa lại mọi thứ sau.</translation>
    </message>
    <message>
        <source>Looking at your products and customers…</source>
        <translation>Đang xem các sản phẩm và khách hàng của bạn…</translation>
    </message>
    <message>
        <source>The account cannot be read</source>
        <translation>Không đọc được tài khoản</translation>
    </message>
    <message>
        <source>There are no products yet. Connect an account or open files first.</source>
        <translation>Chưa có sản phẩm nào. Hãy kết nối tài khoản hoặc mở tệp trước.</translation>
    </message>
    <message>
        <source>What each product gives</source>
        <translation>Mỗi sản phẩm cấp gì</translation>
    </message>
    <message>
        <source>Give products that belong together the same app, and those that unlock the same things the same tier. Keep each app&apos;s lowest tier on top. Untick add-ons and other goods.</source>
        <translation>Đặt cùng một ứng dụng cho các sản phẩm đi với nhau, và cùng một hạng cho các sản phẩm mở khóa những thứ giống nhau. Hạng thấp nhất của mỗi ứng dụng nằm trên cùng. Bỏ chọn tiện ích thêm và hàng hóa khác.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more product(s) with fewer customers can be set up after these.</source>
        <translation>
            <numerusform>Có thể thiết lập thêm %Ln sản phẩm ít khách hơn sau các sản phẩm này.</numerusform>
        </translation>
    </message>
    <message>
        <source>Who gets what</source>
        <translation>Ai nhận được gì</translation>
    </message>
    <message>
        <source>Your app asks about a user by its own id, which Billhook finds in Stripe&apos;s metadata or in a checkout&apos;s client reference.</source>
        <translation>Ứng dụng của bạn hỏi về người dùng bằng mã riêng của nó; Billhook tìm mã này trong metadata của Stripe hoặc trong tham chiếu khách của checkout.</translation>
    </message>
    <message>
        <source>Access is set up</source>
        <translation>Đã thiết lập quyền dùng</translation>
    </message>
    <message>
        <source>Add what each tier unlocks under Features.</source>
        <translation>Hãy thêm những gì mỗi hạng mở khóa ở mục Tính năng.</translation>
    </message>
    <message>
        <source>Nothing was saved</source>
        <translation>Chưa lưu gì</translation>
    </message>
    <message>
        <source>Set up access…</source>
        <translation>Thiết lập quyền dùng…</translation>
    </message>
    <message>
        <source>Say what your products unlock</source>
        <translation>Cho biết sản phẩm của bạn mở khóa gì</translation>
    </message>
    <message>
        <source>This is optional: customers, invoices, fixes and reports work without it. With it, Billhook knows each user&apos;s tier, and your app can ask.</source>
        <translation>Bước này không bắt buộc: khách hàng, hóa đơn, xử lý và báo cáo vẫn dùng được. Khi có nó, Billhook biết hạng của từng người dùng và ứng dụng của bạn có thể hỏi.</translation>
    </message>
    <message>
        <source>Whoever pays one of these gets a tier only if the product&apos;s other prices give one.</source>
        <translation>Ai trả một trong các giá này chỉ có hạng nếu các giá khác của sản phẩm có cấp hạng.</translation>
    </message>
    <message>
        <source>There are none. Plans are named by Stripe&apos;s products.</source>
        <translation>Chưa có. Gói cước được gọi theo tên sản phẩm của Stripe.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s): %1</source>
        <translation>
            <numerusform>%Ln khách hàng: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>If its product gives no access, say so in Set up access.</source>
        <translation>Nếu sản phẩm này không cấp quyền dùng, hãy cho biết trong Thiết lập quyền dùng.</translation>
    </message>
    <message>
        <source>JSON, JSON Lines, or the Dashboard&apos;s CSV export of customers or subscriptions; a folder of such files; or - for standard input</source>
        <translation>JSON, JSON Lines, hoặc bản xuất CSV khách hàng hay gói đăng ký từ Dashboard; một thư mục chứa các tệp đó; hoặc - cho đầu vào chuẩn</translation>
    </message>
    <message>
        <source>Import it instead, and give a table from the app&apos;s own database here.</source>
        <translation>Hãy nhập tệp đó, còn ở đây hãy đưa một bảng từ cơ sở dữ liệu của ứng dụng.</translation>
    </message>
    <message>
        <source>Give a table from the app&apos;s own database.</source>
        <translation>Hãy đưa một bảng từ cơ sở dữ liệu của ứng dụng.</translation>
    </message>
    <message>
        <source>this is Stripe&apos;s export of %1, whose ids are not the app&apos;s users.</source>
        <translation>đây là bản xuất %1 của Stripe; các mã trong đó không phải người dùng của ứng dụng.</translation>
    </message>
    <message>
        <source>customers</source>
        <translation>khách hàng</translation>
    </message>
    <message>
        <source>subscriptions</source>
        <translation>gói đăng ký</translation>
    </message>
    <message>
        <source>invoices</source>
        <translation>hóa đơn</translation>
    </message>
    <message>
        <source>payments</source>
        <translation>khoản thanh toán</translation>
    </message>
    <message>
        <source>balance transactions or payouts</source>
        <translation>giao dịch số dư hoặc khoản chi trả</translation>
    </message>
    <message>
        <source>products, prices or coupons</source>
        <translation>sản phẩm, giá hoặc mã giảm giá</translation>
    </message>
    <message>
        <source>Interval is &quot;%1&quot;; write day, week, month or year</source>
        <translation>Interval là &quot;%1&quot;; hãy viết day, week, month hoặc year</translation>
    </message>
    <message>
        <source>Currency is &quot;%1&quot;; write a code such as usd</source>
        <translation>Currency là &quot;%1&quot;; hãy viết một mã như usd</translation>
    </message>
    <message>
        <source>this is not an export of Stripe&apos;s Dashboard</source>
        <translation>đây không phải bản xuất từ Dashboard của Stripe</translation>
    </message>
    <message>
        <source>this is Stripe&apos;s export of %1, which Billhook does not mirror; for the payments behind them, connect the account and sync</source>
        <translation>đây là bản xuất %1 của Stripe, thứ Billhook không đồng bộ; để có các khoản thanh toán liên quan, hãy kết nối tài khoản và đồng bộ</translation>
    </message>
    <message>
        <source>this is Stripe&apos;s export of %1, which says too little to be mirrored; connect the account and sync, or import them as JSON from Stripe&apos;s API</source>
        <translation>đây là bản xuất %1 của Stripe, có quá ít thông tin để đồng bộ; hãy kết nối tài khoản và đồng bộ, hoặc nhập chúng dạng JSON từ API của Stripe</translation>
    </message>
    <message>
        <source>this export of %1 lacks columns; export it again with: %2</source>
        <translation>bản xuất %1 này thiếu cột; hãy xuất lại với: %2</translation>
    </message>
    <message>
        <source>%1 could have the day or the month first. Save the dates like 2026-03-14, or import the file as Stripe gave it.</source>
        <translation>%1 có thể ghi ngày trước hoặc tháng trước. Hãy lưu ngày theo dạng 2026-03-14, hoặc nhập tệp đúng như Stripe đã xuất.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>dòng %1: %2</translation>
    </message>
    <message>
        <source>Such dates were left out.</source>
        <translation>Các ngày như vậy đã bị bỏ qua.</translation>
    </message>
    <message>
        <source>the names of the metadata columns were retyped, so their keys were read like user_id; a key with capitals needs the file as Stripe gave it</source>
        <translation>tên các cột metadata đã bị gõ lại, nên khóa được đọc theo dạng user_id; khóa có chữ hoa cần tệp đúng như Stripe đã xuất</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded values of %1, which were left out; import the file as Stripe gave it</source>
        <translation>bảng tính đã làm tròn các giá trị của %1 nên chúng bị bỏ qua; hãy nhập tệp đúng như Stripe đã xuất</translation>
    </message>
    <message>
        <source>the export does not give a coupon&apos;s terms, so MRR is without discounts until the account is synced</source>
        <translation>bản xuất không có điều kiện của mã giảm giá, nên MRR chưa trừ giảm giá cho đến khi tài khoản được đồng bộ</translation>
    </message>
    <message>
        <source>a subscription with no Amount or Currency has no MRR until its price is synced or imported</source>
        <translation>gói đăng ký thiếu Amount hoặc Currency sẽ không có MRR cho đến khi giá của nó được đồng bộ hoặc nhập</translation>
    </message>
    <message>
        <source>Amount was taken as the price of one unit, which the export does not say; a sync or the price&apos;s JSON settles that</source>
        <translation>Amount được coi là giá của một đơn vị, điều mà bản xuất không nói rõ; đồng bộ hoặc JSON của giá sẽ xác định điều này</translation>
    </message>
    <message>
        <source>a subscription with no Plan gives no tier and no MRR until the account is synced</source>
        <translation>gói đăng ký thiếu Plan sẽ không có hạng và MRR cho đến khi tài khoản được đồng bộ</translation>
    </message>
    <message>
        <source>the time zone %1 of the column %2 is unknown; export it again in UTC</source>
        <translation>không rõ múi giờ %1 của cột %2; hãy xuất lại theo UTC</translation>
    </message>
    <message>
        <source>the file ends in the middle of this row</source>
        <translation>tệp kết thúc giữa chừng ở dòng này</translation>
    </message>
    <message>
        <source>%1 must be an id that begins with %2</source>
        <translation>%1 phải là mã bắt đầu bằng %2</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which cannot be read for sure; write it like %3</source>
        <translation>%1 là &quot;%2&quot;, không thể đọc chắc chắn; hãy viết theo dạng %3</translation>
    </message>
    <message>
        <source>Status is &quot;%1&quot;; write one of: %2</source>
        <translation>Status là &quot;%1&quot;; hãy viết một trong: %2</translation>
    </message>
    <message>
        <source>this table is not Stripe&apos;s export of customers or subscriptions, which has their ids in the column id. An app&apos;s own users table is linked, not imported.</source>
        <translation>bảng này không phải bản xuất khách hàng hay gói đăng ký của Stripe, vốn có mã trong cột id. Bảng người dùng của ứng dụng cần được liên kết, không phải nhập.</translation>
    </message>
    <message>
        <source>this only names the events; run `stripe listen` with `--format json`</source>
        <translation>phần này chỉ nêu tên sự kiện; hãy chạy `stripe listen` với `--format json`</translation>
    </message>
    <message>
        <source>%1 has more %2 than this record lists (has_more). Import their own list too, or sync the account.</source>
        <translation>%1 có nhiều %2 hơn số mà bản ghi này liệt kê (has_more). Hãy nhập cả danh sách riêng của chúng, hoặc đồng bộ tài khoản.</translation>
    </message>
    <message>
        <source>this list has more pages (has_more), so objects are missing. Import the other pages too, or sync the account.</source>
        <translation>danh sách này còn trang khác (has_more), nên đang thiếu đối tượng. Hãy nhập cả các trang còn lại, hoặc đồng bộ tài khoản.</translation>
    </message>
    <message>
        <source>%1 inside this record is kept, but not applied: %2</source>
        <translation>%1 trong bản ghi này được giữ lại nhưng không áp dụng: %2</translation>
    </message>
    <message>
        <source>%1 more found inside the records</source>
        <translation>tìm thấy thêm %1 bên trong các bản ghi</translation>
    </message>
    <message>
        <source>this is a spreadsheet&apos;s own format; save it as CSV first</source>
        <translation>đây là định dạng riêng của bảng tính; hãy lưu thành CSV trước</translation>
    </message>
    <message>
        <source>Plans have no names.</source>
        <translation>Gói cước không có tên.</translation>
    </message>
    <message>
        <source>Nothing can be sold, and plans cannot be changed.</source>
        <translation>Không thể bán gì và không thể đổi gói cước.</translation>
    </message>
    <message>
        <source>MRR may miss discounts, and no coupon can be applied.</source>
        <translation>MRR có thể thiếu giảm giá, và không áp dụng được mã giảm giá.</translation>
    </message>
    <message>
        <source>Customers have no names or emails, and may not be linked to users.</source>
        <translation>Khách hàng không có tên hay email, và có thể không được liên kết với người dùng.</translation>
    </message>
    <message>
        <source>Subscriptions, access and MRR are not synced.</source>
        <translation>Gói đăng ký, quyền dùng và MRR không được đồng bộ.</translation>
    </message>
    <message>
        <source>Invoices, failed payments and revenue are not synced.</source>
        <translation>Hóa đơn, thanh toán thất bại và doanh thu không được đồng bộ.</translation>
    </message>
    <message>
        <source>One-time purchases are not synced, and no checkout can be confirmed.</source>
        <translation>Các lần mua một lần không được đồng bộ, và không xác nhận được checkout nào.</translation>
    </message>
    <message>
        <source>Payments and refunds are missing from timelines and reports.</source>
        <translation>Dòng thời gian và báo cáo thiếu các khoản thanh toán và hoàn tiền.</translation>
    </message>
    <message>
        <source>Credit notes are missing from timelines and reports.</source>
        <translation>Dòng thời gian và báo cáo thiếu phiếu ghi có.</translation>
    </message>
    <message>
        <source>Disputes go unnoticed.</source>
        <translation>Tranh chấp sẽ không được phát hiện.</translation>
    </message>
    <message>
        <source>Customers on test clocks are not synced.</source>
        <translation>Khách hàng trên đồng hồ thử nghiệm không được đồng bộ.</translation>
    </message>
    <message>
        <source>Every sync ends in an error, since it cannot learn what has changed.</source>
        <translation>Mọi lần đồng bộ đều kết thúc bằng lỗi vì không biết được điều gì đã thay đổi.</translation>
    </message>
    <message>
        <source>These are not synced.</source>
        <translation>Những mục này không được đồng bộ.</translation>
    </message>
    <message>
        <source>No subscription can be changed, paused, resumed or cancelled.</source>
        <translation>Không thể đổi, tạm dừng, tiếp tục hay hủy gói đăng ký nào.</translation>
    </message>
    <message>
        <source>No credit note can be issued.</source>
        <translation>Không thể lập phiếu ghi có.</translation>
    </message>
    <message>
        <source>Checkout and checkout links do not work.</source>
        <translation>Checkout và liên kết checkout không hoạt động.</translation>
    </message>
    <message>
        <source>The customer portal and links to it do not work.</source>
        <translation>Cổng khách hàng và các liên kết đến đó không hoạt động.</translation>
    </message>
    <message>
        <source>Usage is not sent to Stripe, so it is not billed.</source>
        <translation>Mức sử dụng không được gửi đến Stripe nên không được tính phí.</translation>
    </message>
    <message>
        <source>%1: Write</source>
        <translation>%1: Ghi</translation>
    </message>
    <message>
        <source>%1: Read</source>
        <translation>%1: Đọc</translation>
    </message>
    <message>
        <source>The account is shown by its id, and not by its name.</source>
        <translation>Tài khoản được hiển thị bằng mã thay vì tên.</translation>
    </message>
    <message>
        <source>Edit the key under Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Hãy sửa khóa ở mục Developers &gt; API keys trong Dashboard của Stripe.</translation>
    </message>
    <message>
        <source>None is needed, since this workspace syncs and takes no webhooks.</source>
        <translation>Không cần, vì không gian làm việc này chỉ đồng bộ và không nhận webhook.</translation>
    </message>
    <message>
        <source>There are none. They are needed only to give users tiers, and for checkout.</source>
        <translation>Chưa có. Chúng chỉ cần để cấp hạng cho người dùng và cho checkout.</translation>
    </message>
    <message>
        <source>Checkout leaves out no tax that the invoices carry.</source>
        <translation>Checkout không bỏ sót loại thuế nào có trên hóa đơn.</translation>
    </message>
    <message>
        <source>The account&apos;s invoices carry tax, but checkout would add none to a subscription of: %1. Turn on automatic tax in Apps and prices, or with automatic_tax in the apps file.</source>
        <translation>Hóa đơn của tài khoản có thuế, nhưng checkout sẽ không cộng thuế cho gói đăng ký của: %1. Hãy bật thuế tự động trong Ứng dụng và giá, hoặc bằng automatic_tax trong tệp ứng dụng.</translation>
    </message>
    <message>
        <source>The key has every permission that Billhook uses.</source>
        <translation>Khóa có đủ mọi quyền mà Billhook dùng.</translation>
    </message>
    <message>
        <source>The key&apos;s permissions could not be checked</source>
        <translation>Không kiểm tra được các quyền của khóa</translation>
    </message>
    <message>
        <source>You can connect now, and grant them later.</source>
        <translation>Bạn có thể kết nối ngay và cấp quyền sau.</translation>
    </message>
    <message>
        <source>The key lacks permissions</source>
        <translation>Khóa còn thiếu quyền</translation>
    </message>
    <message>
        <source>Stripe events and exports (*.json *.jsonl *.ndjson *.csv *.tsv *.txt *.log)</source>
        <translation>Sự kiện và bản xuất của Stripe (*.json *.jsonl *.ndjson *.csv *.tsv *.txt *.log)</translation>
    </message>
    <message>
        <source>Stripe events or objects as JSON, in any order, or the Dashboard&apos;s CSV exports of customers and subscriptions. You can also drop files or a folder on this window.</source>
        <translation>Sự kiện hoặc đối tượng Stripe dạng JSON, theo thứ tự bất kỳ, hoặc bản xuất CSV khách hàng và gói đăng ký từ Dashboard. Bạn cũng có thể thả tệp hoặc thư mục vào cửa sổ này.</translation>
    </message>
    <message>
        <source>In test mode: instead, run every fix on made-up customers at Stripe, compare each preview with the result, and clean up</source>
        <translation>Ở chế độ thử: thay vào đó, chạy mọi thao tác xử lý trên khách hàng giả ở Stripe, so từng bản xem trước với kết quả, rồi dọn dẹp</translation>
    </message>
    <message>
        <source>Running every fix</source>
        <translation>Đang chạy mọi thao tác xử lý</translation>
    </message>
    <message>
        <source>Stopping, and cleaning up. Press Ctrl+C again to leave that undone.</source>
        <translation>Đang dừng và dọn dẹp. Nhấn Ctrl+C lần nữa để bỏ qua việc dọn dẹp.</translation>
    </message>
    <message>
        <source>On %1: %2 as previewed, %3 different, %4 failed, %5 not run.</source>
        <translation>Trên %1: %2 đúng như xem trước, %3 khác, %4 thất bại, %5 chưa chạy.</translation>
    </message>
    <message>
        <source>All that it made is deleted or archived. Stripe keeps its events and payments, which a sync or a webhook still brings in.</source>
        <translation>Mọi thứ được tạo ra đã bị xóa hoặc lưu trữ. Stripe vẫn giữ các sự kiện và khoản thanh toán, nên đồng bộ hoặc webhook vẫn đưa chúng vào.</translation>
    </message>
    <message>
        <source>Fix</source>
        <comment>a noun</comment>
        <translation>Xử lý</translation>
    </message>
    <message>
        <source>Sent to Stripe, and compared with what it did:</source>
        <translation>Đã gửi đến Stripe và so với những gì Stripe làm:</translation>
    </message>
    <message>
        <source>These change nothing at Stripe, and were checked in a temporary workspace:</source>
        <translation>Các mục này không đổi gì ở Stripe và đã được kiểm tra trong một không gian làm việc tạm:</translation>
    </message>
    <message>
        <source>Not proven:</source>
        <translation>Chưa được chứng minh:</translation>
    </message>
    <message>
        <source>Not as it should be:</source>
        <translation>Không như mong đợi:</translation>
    </message>
    <message>
        <source>Left behind, to be removed in Stripe&apos;s Dashboard:</source>
        <translation>Còn sót lại, cần xóa trong Dashboard của Stripe:</translation>
    </message>
    <message>
        <source>The exercise charges and refunds, so it runs only in test mode. Use a test mode workspace and its key. Nothing was sent.</source>
        <translation>Lượt chạy thử có thu tiền và hoàn tiền nên chỉ chạy ở chế độ thử. Hãy dùng không gian làm việc chế độ thử và khóa của nó. Chưa gửi gì cả.</translation>
    </message>
    <message>
        <source>It was not reached</source>
        <translation>Chưa chạy đến</translation>
    </message>
    <message>
        <source>A temporary folder cannot be made: %1</source>
        <translation>Không tạo được thư mục tạm: %1</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Mức sử dụng</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Mô tả</translation>
    </message>
    <message>
        <source>%1: expected %2, but found %3</source>
        <translation>%1: mong đợi %2 nhưng thấy %3</translation>
    </message>
    <message>
        <source>Paying a checkout: Stripe&apos;s hosted page cannot be paid through the API. The session was made and read back.</source>
        <translation>Thanh toán checkout: trang do Stripe lưu trữ không thể thanh toán qua API. Phiên đã được tạo và đọc lại.</translation>
    </message>
    <message>
        <source>The portal&apos;s pages: only the link was made.</source>
        <translation>Các trang của cổng khách hàng: chỉ có liên kết được tạo.</translation>
    </message>
    <message>
        <source>Webhooks, and your own prices and apps: it used its own, and read everything from the API.</source>
        <translation>Webhook, cùng giá và ứng dụng của bạn: lượt chạy dùng dữ liệu riêng và đọc mọi thứ qua API.</translation>
    </message>
    <message>
        <source>Sending a fix again whose answer was lost: send-again only queued a usage report.</source>
        <translation>Gửi lại một thao tác bị mất phản hồi: send-again chỉ xếp hàng một báo cáo mức sử dụng.</translation>
    </message>
    <message>
        <source>Anything about Stripe itself: this account is Billhook&apos;s own sandbox.</source>
        <translation>Bất cứ điều gì về chính Stripe: tài khoản này là sandbox của Billhook.</translation>
    </message>
    <message>
        <source>The card should have been declined. %1</source>
        <translation>Thẻ lẽ ra phải bị từ chối. %1</translation>
    </message>
    <message>
        <source>With a card that is declined: %1</source>
        <translation>Với thẻ bị từ chối: %1</translation>
    </message>
    <message>
        <source>The preview has no later invoice.</source>
        <translation>Bản xem trước không có hóa đơn về sau.</translation>
    </message>
    <message>
        <source>Writes to Stripe</source>
        <translation>Số lần ghi vào Stripe</translation>
    </message>
    <message>
        <source>Charged now</source>
        <translation>Thu ngay</translation>
    </message>
    <message>
        <source>Refunded now</source>
        <translation>Hoàn ngay</translation>
    </message>
    <message>
        <source>Credited to the balance now</source>
        <translation>Ghi có vào số dư ngay</translation>
    </message>
    <message>
        <source>No longer collected</source>
        <translation>Không thu nữa</translation>
    </message>
    <message>
        <source>Next invoice</source>
        <translation>Hóa đơn tiếp theo</translation>
    </message>
    <message>
        <source>(the exercise cannot read this from Stripe)</source>
        <translation>(lượt chạy thử không đọc được mục này từ Stripe)</translation>
    </message>
    <message>
        <source>Open checkouts</source>
        <translation>Checkout đang mở</translation>
    </message>
    <message>
        <source>Checkouts with that link</source>
        <translation>Checkout có liên kết đó</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Chế độ</translation>
    </message>
    <message>
        <source>The other subscription</source>
        <translation>Gói đăng ký còn lại</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Liên kết</translation>
    </message>
    <message>
        <source>Stripe did not advance the test clock %1. Its status is %2.</source>
        <translation>Stripe không tua đồng hồ thử nghiệm %1. Trạng thái của nó là %2.</translation>
    </message>
    <message>
        <source>That invoice holds only the items that were due then. What an earlier one billed for a longer period is not refunded.</source>
        <translation>Hóa đơn đó chỉ gồm các mục đến hạn lúc ấy. Phần mà hóa đơn trước đã tính cho kỳ dài hơn sẽ không được hoàn.</translation>
    </message>
    <message>
        <source>Stripe stops collecting what is unpaid, and leaves it open.</source>
        <translation>Stripe ngừng thu phần chưa trả và để nó ở trạng thái mở.</translation>
    </message>
    <message>
        <source>With no apps, Billhook cannot tell which subscription is one too many. Cancel that one now, with a refund.</source>
        <translation>Khi không có ứng dụng, Billhook không biết gói đăng ký nào bị thừa. Hãy hủy ngay gói đó kèm hoàn tiền.</translation>
    </message>
    <message>
        <source>This customer already has a subscription. Change its plan instead.</source>
        <translation>Khách hàng này đã có gói đăng ký. Hãy đổi gói cước của nó.</translation>
    </message>
    <message>
        <source>Give the page that Stripe shows after paying, as in https://example.com/thanks. On the command line, that is --success-url.</source>
        <translation>Hãy nhập trang mà Stripe hiển thị sau khi thanh toán, ví dụ https://example.com/thanks. Trên dòng lệnh, đó là --success-url.</translation>
    </message>
    <message>
        <source>Nothing is charged until the customer pays there. It takes the place of any link that was made here before.</source>
        <translation>Chưa thu gì cho đến khi khách thanh toán ở đó. Nó thay thế mọi liên kết đã tạo ở đây trước đó.</translation>
    </message>
    <message>
        <source>Stripe adds tax by the customer&apos;s address.</source>
        <translation>Stripe cộng thuế theo địa chỉ của khách.</translation>
    </message>
    <message>
        <source>No tax is added, whatever the account&apos;s default.</source>
        <translation>Không cộng thuế, bất kể mặc định của tài khoản.</translation>
    </message>
    <message>
        <source>The settings of %1 decide the page after paying, and the tax.</source>
        <translation>Cài đặt của %1 quyết định trang sau thanh toán và thuế.</translation>
    </message>
    <message>
        <source>Page after paying</source>
        <translation>Trang sau thanh toán</translation>
    </message>
    <message>
        <source>Have Stripe add tax</source>
        <translation>Để Stripe cộng thuế</translation>
    </message>
    <message>
        <source>After a bank debit, the invoice stays open until that has cleared.</source>
        <translation>Sau khi ghi nợ ngân hàng, hóa đơn vẫn mở cho đến khi tiền về.</translation>
    </message>
    <message>
        <source>In classic billing, all items share one interval, and %1 has another.</source>
        <translation>Trong kiểu tính phí cổ điển, mọi mục dùng chung một chu kỳ, còn %1 có chu kỳ khác.</translation>
    </message>
    <message>
        <source>The usage on those invoices is given up, even that from before today.</source>
        <translation>Mức sử dụng trên các hóa đơn đó sẽ bị bỏ, kể cả phần trước hôm nay.</translation>
    </message>
    <message>
        <source>Stripe cannot pause a subscription during a trial offer. Its payments can be paused if it keeps access.</source>
        <translation>Stripe không thể tạm dừng gói đăng ký đang trong ưu đãi dùng thử. Có thể tạm dừng thu tiền nếu vẫn giữ quyền dùng.</translation>
    </message>
    <message>
        <source>The payment was declined, or has not settled yet. The subscription stays paused until its new invoice, %1, is paid.</source>
        <translation>Khoản thanh toán bị từ chối hoặc chưa hoàn tất. Gói đăng ký vẫn tạm dừng cho đến khi hóa đơn mới, %1, được trả.</translation>
    </message>
    <message>
        <source>This pays %1, which an earlier try left open. Its period began on %2. To begin a new one instead, void it first.</source>
        <translation>Thao tác này trả %1, hóa đơn còn mở từ lần thử trước. Kỳ của nó bắt đầu ngày %2. Để bắt đầu kỳ mới, hãy vô hiệu nó trước.</translation>
    </message>
    <message>
        <source>Stripe cannot resume a subscription that is paid by invoice. Have it charged automatically first, in Stripe&apos;s Dashboard.</source>
        <translation>Stripe không thể tiếp tục gói đăng ký trả bằng hóa đơn. Trước hết hãy chuyển sang thu tự động trong Dashboard của Stripe.</translation>
    </message>
    <message>
        <source>A new interval restarts every period, and %1 is paid until %2. Change the plan now instead, which credits that time.</source>
        <translation>Chu kỳ mới sẽ bắt đầu lại mọi kỳ, trong khi %1 đã trả đến %2. Hãy đổi gói cước ngay để thời gian đó được ghi có.</translation>
    </message>
    <message>
        <source>In classic billing, all items share one interval. Remove %1 first.</source>
        <translation>Trong kiểu tính phí cổ điển, mọi mục dùng chung một chu kỳ. Hãy gỡ %1 trước.</translation>
    </message>
    <message>
        <source>This keeps its own interval: %1.</source>
        <translation>Mục này giữ chu kỳ riêng: %1.</translation>
    </message>
    <message>
        <source>The subscription then belongs to %1.</source>
        <translation>Khi đó gói đăng ký thuộc về %1.</translation>
    </message>
    <message>
        <source>This customer is billed in %1, and the price %2 has no amount in it.</source>
        <translation>Khách hàng này được tính phí bằng %1, và giá %2 không có số tiền theo loại tiền đó.</translation>
    </message>
    <message>
        <source>%1 has several prices.</source>
        <translation>%1 có nhiều mức giá.</translation>
    </message>
    <message>
        <source>The subscription already has a price of %1.</source>
        <translation>Gói đăng ký đã có một giá của %1.</translation>
    </message>
    <message>
        <source>%1 Name one of: %2.</source>
        <translation>%1 Hãy chọn một trong: %2.</translation>
    </message>
    <message>
        <source>%1 is a one-time price (%2). A subscription takes only a recurring one.</source>
        <translation>%1 là giá trả một lần (%2). Gói đăng ký chỉ nhận giá định kỳ.</translation>
    </message>
    <message>
        <source>Until then it is billed as now. Stripe cannot preview the first invoice with the new price.</source>
        <translation>Cho đến lúc đó vẫn tính phí như hiện nay. Stripe không thể xem trước hóa đơn đầu tiên theo giá mới.</translation>
    </message>
    <message>
        <source>While the change is scheduled, the customer can neither change nor cancel the subscription in the portal.</source>
        <translation>Trong khi thay đổi còn được lên lịch, khách không thể đổi hay hủy gói đăng ký trong cổng khách hàng.</translation>
    </message>
    <message>
        <source>A change is scheduled (%1), so the customer can neither change nor cancel %2 in the portal. To allow that, drop the scheduled change.</source>
        <translation>Có một thay đổi đã lên lịch (%1), nên khách không thể đổi hay hủy %2 trong cổng khách hàng. Để cho phép, hãy bỏ thay đổi đã lên lịch.</translation>
    </message>
    <message numerus="yes">
        <source>billed every %n day(s)</source>
        <translation>
            <numerusform>tính phí mỗi %n ngày</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n week(s)</source>
        <translation>
            <numerusform>tính phí mỗi %n tuần</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n month(s)</source>
        <translation>
            <numerusform>tính phí mỗi %n tháng</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n year(s)</source>
        <translation>
            <numerusform>tính phí mỗi %n năm</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 for every %2</source>
        <translation>%1 cho mỗi %2</translation>
    </message>
    <message>
        <source>The unbilled usage of %1 since %2 is given up, and never billed: %3 so far.</source>
        <translation>Mức sử dụng chưa tính phí của %1 từ %2 sẽ bị bỏ và không bao giờ được tính: đến nay là %3.</translation>
    </message>
    <message>
        <source>Any unbilled usage of %1 since %2 is given up, and never billed.</source>
        <translation>Mọi mức sử dụng chưa tính phí của %1 từ %2 sẽ bị bỏ và không bao giờ được tính.</translation>
    </message>
    <message>
        <source>The key may not read pending prorations. If there are any, they are dropped.</source>
        <translation>Khóa không được đọc các khoản tính theo tỷ lệ đang chờ. Nếu có, chúng sẽ bị bỏ.</translation>
    </message>
    <message>
        <source>Pending prorations of %1 are given up, and never billed.</source>
        <translation>Các khoản tính theo tỷ lệ đang chờ, %1, sẽ bị bỏ và không bao giờ được tính.</translation>
    </message>
    <message>
        <source>Pending prorations are dropped, so the customer loses a credit of %1.</source>
        <translation>Các khoản tính theo tỷ lệ đang chờ bị bỏ, nên khách mất khoản ghi có %1.</translation>
    </message>
    <message>
        <source>Invoice items of %1 stay pending, and are billed only if the customer gets another invoice.</source>
        <translation>Các mục hóa đơn trị giá %1 vẫn ở trạng thái chờ, và chỉ được tính nếu khách có hóa đơn khác.</translation>
    </message>
    <message>
        <source>Cancelling at the end of the period would put that on a last invoice.</source>
        <translation>Hủy vào cuối kỳ sẽ đưa phần đó vào hóa đơn cuối cùng.</translation>
    </message>
    <message>
        <source>The usage of %1 up to now is billed with this change.</source>
        <translation>Mức sử dụng của %1 tính đến nay được tính phí cùng thay đổi này.</translation>
    </message>
    <message>
        <source>The key may not read which invoices are unpaid.</source>
        <translation>Khóa không được đọc những hóa đơn nào chưa trả.</translation>
    </message>
    <message>
        <source>A payment of %1 is still clearing on %2 of %3 (%4).</source>
        <translation>Khoản thanh toán %1 cho %2 ngày %3 (%4) vẫn đang được xử lý.</translation>
    </message>
    <message>
        <source>%1 stays unpaid on %2 of %3 (%4).</source>
        <translation>%1 vẫn chưa được trả trên %2 ngày %3 (%4).</translation>
    </message>
    <message>
        <source>By default Stripe then makes the subscription active, although an older invoice is unpaid. If the account lets all invoices decide the status, it stays past due.</source>
        <translation>Theo mặc định, Stripe sẽ chuyển gói đăng ký sang hoạt động dù còn hóa đơn cũ chưa trả. Nếu tài khoản để mọi hóa đơn quyết định trạng thái, nó vẫn quá hạn.</translation>
    </message>
    <message>
        <source>A payment of %1 is still clearing, which takes a bank debit some days. Wait until it settles or fails.</source>
        <translation>Khoản thanh toán %1 vẫn đang được xử lý; ghi nợ ngân hàng mất vài ngày. Hãy đợi đến khi nó hoàn tất hoặc thất bại.</translation>
    </message>
    <message>
        <source>This period is not paid for, but its unused time is still credited.</source>
        <translation>Kỳ này chưa được trả, nhưng thời gian chưa dùng vẫn được ghi có.</translation>
    </message>
    <message>
        <source>Stripe may make the subscription active again, since by default its status follows the newest invoice.</source>
        <translation>Stripe có thể chuyển gói đăng ký về hoạt động, vì theo mặc định trạng thái đi theo hóa đơn mới nhất.</translation>
    </message>
    <message>
        <source>It is the subscription&apos;s first invoice, so the subscription ends.</source>
        <translation>Đây là hóa đơn đầu tiên của gói đăng ký, nên gói đăng ký sẽ kết thúc.</translation>
    </message>
    <message>
        <source>This needs an app&apos;s users and tiers, and the workspace has no apps. Set one up in Apps and prices.</source>
        <translation>Việc này cần người dùng và hạng của một ứng dụng, mà không gian làm việc chưa có ứng dụng nào. Hãy thiết lập trong Ứng dụng và giá.</translation>
    </message>
    <message>
        <source>only a checkout&apos;s client reference</source>
        <translation>chỉ có mã tham chiếu khách hàng của phiên thanh toán</translation>
    </message>
    <message>
        <source>a subscription with no Product ID has no name for its plan; export again with Product and Product ID, or sync the account</source>
        <translation>gói đăng ký không có Product ID thì không có tên gói; hãy xuất lại kèm Product và Product ID, hoặc đồng bộ tài khoản</translation>
    </message>
    <message>
        <source>names &quot;%1&quot;, but no tier has that feature</source>
        <translation>nêu &quot;%1&quot;, nhưng không hạng nào có tính năng đó</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command or an option here.</source>
        <translation>&quot;%1&quot; không phải là lệnh hay tùy chọn ở đây.</translation>
    </message>
    <message>
        <source>Saved the filter “%1”.</source>
        <translation>Đã lưu bộ lọc “%1”.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Bộ lọc</translation>
    </message>
    <message>
        <source>Removed the filter “%1”.</source>
        <translation>Đã xóa bộ lọc “%1”.</translation>
    </message>
    <message>
        <source>The filter&apos;s name</source>
        <translation>Tên bộ lọc</translation>
    </message>
    <message>
        <source>Keep filters by name, for everyone in the workspace</source>
        <translation>Lưu bộ lọc theo tên cho mọi người trong không gian làm việc</translation>
    </message>
    <message>
        <source>Save a filter, or replace the one of that name</source>
        <translation>Lưu bộ lọc, hoặc thay bộ lọc cùng tên</translation>
    </message>
    <message>
        <source>List the saved filters</source>
        <translation>Liệt kê các bộ lọc đã lưu</translation>
    </message>
    <message>
        <source>Remove a saved filter</source>
        <translation>Xóa bộ lọc đã lưu</translation>
    </message>
    <message>
        <source>%1; or up to %2 of them</source>
        <translation>%1; hoặc tối đa %2 mục</translation>
    </message>
    <message>
        <source>Also delete the customer at Stripe</source>
        <translation>Xóa cả khách hàng trên Stripe</translation>
    </message>
    <message>
        <source>None of them can be done.</source>
        <translation>Không thể thực hiện mục nào.</translation>
    </message>
    <message>
        <source>Stopped before the next one.</source>
        <translation>Đã dừng trước mục tiếp theo.</translation>
    </message>
    <message>
        <source>The old price&apos;s id or lookup key</source>
        <translation>ID hoặc khóa tra cứu của giá cũ</translation>
    </message>
    <message>
        <source>The new price&apos;s id or lookup key</source>
        <translation>ID hoặc khóa tra cứu của giá mới</translation>
    </message>
    <message>
        <source>Move everyone on a price to a new one at their renewal, except founders</source>
        <translation>Chuyển mọi người đang dùng một giá sang giá mới khi gia hạn, trừ người sáng lập</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Phương thức</translation>
    </message>
    <message>
        <source>Respond by</source>
        <translation>Hạn phản hồi</translation>
    </message>
    <message>
        <source>Stripe has not sent this price yet</source>
        <translation>Stripe chưa gửi giá này</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Số lượng</translation>
    </message>
    <message>
        <source>To see them</source>
        <translation>Để xem</translation>
    </message>
    <message>
        <source>Count what waits for support</source>
        <translation>Đếm những việc đang chờ bộ phận hỗ trợ</translation>
    </message>
    <message>
        <source>There is no customer or audit entry %1.</source>
        <translation>Không có khách hàng hay mục nhật ký %1.</translation>
    </message>
    <message>
        <source>There is nothing to tell the customer about this.</source>
        <translation>Không có gì cần báo cho khách hàng về việc này.</translation>
    </message>
    <message>
        <source>Write a short text for a customer, about their account or a fix</source>
        <translation>Soạn đoạn văn ngắn cho khách hàng về tài khoản của họ hoặc một lần xử lý</translation>
    </message>
    <message>
        <source>A customer, or the audit entry of a fix</source>
        <translation>Một khách hàng, hoặc mục nhật ký của một lần xử lý</translation>
    </message>
    <message>
        <source>Remove the mark</source>
        <translation>Bỏ đánh dấu</translation>
    </message>
    <message>
        <source>%1 is not for findings.</source>
        <translation>%1 không dùng cho vấn đề.</translation>
    </message>
    <message>
        <source>A saved filter, which the other options add to or override</source>
        <translation>Một bộ lọc đã lưu; các tùy chọn khác bổ sung hoặc ghi đè lên nó</translation>
    </message>
    <message>
        <source>The time zone of months, such as Europe/Berlin; default UTC</source>
        <translation>Múi giờ để tính tháng, như Europe/Berlin; mặc định UTC</translation>
    </message>
    <message>
        <source>Saving invoices</source>
        <translation>Đang lưu hóa đơn</translation>
    </message>
    <message>
        <source>Save documents for a customer or a dispute</source>
        <translation>Lưu tài liệu về một khách hàng hoặc một tranh chấp</translation>
    </message>
    <message>
        <source>Download a customer&apos;s invoices as PDFs</source>
        <translation>Tải hóa đơn của khách hàng dưới dạng PDF</translation>
    </message>
    <message>
        <source>Where to put them</source>
        <translation>Nơi lưu</translation>
    </message>
    <message>
        <source>Save all that is held about a customer</source>
        <translation>Lưu mọi dữ liệu đang giữ về một khách hàng</translation>
    </message>
    <message>
        <source>The JSON file to write</source>
        <translation>Tệp JSON cần ghi</translation>
    </message>
    <message>
        <source>Save what is known about a disputed purchase</source>
        <translation>Lưu những gì đã biết về một giao dịch bị tranh chấp</translation>
    </message>
    <message>
        <source>The dispute&apos;s id</source>
        <translation>Mã tranh chấp</translation>
    </message>
    <message>
        <source>The PDF file to write</source>
        <translation>Tệp PDF cần ghi</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Cần chú ý</translation>
    </message>
    <message>
        <source>Pays with</source>
        <translation>Trả bằng</translation>
    </message>
    <message>
        <source>Net paid</source>
        <translation>Thực trả</translation>
    </message>
    <message>
        <source>Same email or user</source>
        <translation>Cùng email hoặc người dùng</translation>
    </message>
    <message>
        <source>The next invoice is an estimate. %1</source>
        <translation>Hóa đơn kế tiếp là số ước tính. %1</translation>
    </message>
    <message>
        <source>Any Stripe id, or a billhook:// link</source>
        <translation>Một id Stripe bất kỳ, hoặc liên kết billhook://</translation>
    </message>
    <message>
        <source>Show times in this zone, such as Europe/Berlin; JSON stays in UTC</source>
        <translation>Hiển thị giờ theo múi này, như Europe/Berlin; JSON vẫn theo UTC</translation>
    </message>
    <message>
        <source>A billhook:// link to open</source>
        <translation>Liên kết billhook:// cần mở</translation>
    </message>
    <message>
        <source>Give one link, and no files with it.</source>
        <translation>Hãy đưa một liên kết, không kèm tệp nào.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. Give one such as UTC or Europe/Berlin.</source>
        <translation>&quot;%1&quot; không phải là múi giờ. Hãy nhập như UTC hoặc Europe/Berlin.</translation>
    </message>
    <message>
        <source>Promotion code</source>
        <translation>Mã khuyến mãi</translation>
    </message>
    <message>
        <source>Payment method</source>
        <translation>Phương thức thanh toán</translation>
    </message>
    <message>
        <source>Tax ID</source>
        <translation>Mã số thuế</translation>
    </message>
    <message>
        <source>The price %1 has not been synced. Run a sync, and check the plan&apos;s price id.</source>
        <translation>Giá %1 chưa được đồng bộ. Hãy đồng bộ và kiểm tra id giá của gói cước.</translation>
    </message>
    <message>
        <source>The price %1 is not an add-on of this app.</source>
        <translation>Giá %1 không phải là tiện ích của ứng dụng này.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a field of a users table. The fields are: %2.</source>
        <translation>&quot;%1&quot; không phải là trường của bảng người dùng. Các trường là: %2.</translation>
    </message>
    <message>
        <source>Dispute accepted</source>
        <translation>Đã chấp nhận tranh chấp</translation>
    </message>
    <message>
        <source>Add-on added</source>
        <translation>Đã thêm tiện ích</translation>
    </message>
    <message>
        <source>Discount applied</source>
        <translation>Đã áp dụng giảm giá</translation>
    </message>
    <message>
        <source>Promotion code applied</source>
        <translation>Đã áp dụng mã khuyến mãi</translation>
    </message>
    <message>
        <source>Subscription cancelled</source>
        <translation>Đã hủy gói đăng ký</translation>
    </message>
    <message>
        <source>Second subscription cancelled</source>
        <translation>Đã hủy gói đăng ký thứ hai</translation>
    </message>
    <message>
        <source>Plan change saved</source>
        <translation>Đã lưu thay đổi gói cước</translation>
    </message>
    <message>
        <source>Quantity changed</source>
        <translation>Đã đổi số lượng</translation>
    </message>
    <message>
        <source>Checkout link created</source>
        <translation>Đã tạo liên kết thanh toán</translation>
    </message>
    <message>
        <source>Customer chosen for checkouts</source>
        <translation>Đã chọn khách hàng cho các lần thanh toán</translation>
    </message>
    <message>
        <source>The app&apos;s row was corrected</source>
        <translation>Đã sửa dòng của ứng dụng</translation>
    </message>
    <message>
        <source>Balance credited</source>
        <translation>Đã ghi có vào số dư</translation>
    </message>
    <message>
        <source>Credit note issued</source>
        <translation>Đã lập phiếu ghi có</translation>
    </message>
    <message>
        <source>Finding dismissed</source>
        <translation>Đã ẩn vấn đề</translation>
    </message>
    <message>
        <source>Scheduled change dropped</source>
        <translation>Đã bỏ thay đổi đã lên lịch</translation>
    </message>
    <message>
        <source>Customer details saved</source>
        <translation>Đã lưu thông tin khách hàng</translation>
    </message>
    <message>
        <source>Grant ended</source>
        <translation>Đã kết thúc cấp hạng</translation>
    </message>
    <message>
        <source>Trial extended</source>
        <translation>Đã gia hạn dùng thử</translation>
    </message>
    <message>
        <source>Moved to the founder price</source>
        <translation>Đã chuyển sang giá sáng lập</translation>
    </message>
    <message>
        <source>Tier granted</source>
        <translation>Đã cấp hạng</translation>
    </message>
    <message>
        <source>Customer linked to the user</source>
        <translation>Đã liên kết khách hàng với người dùng</translation>
    </message>
    <message>
        <source>Price mapped to the plan</source>
        <translation>Đã gán giá vào gói cước</translation>
    </message>
    <message>
        <source>Marked as deleted</source>
        <translation>Đã đánh dấu là đã xóa</translation>
    </message>
    <message>
        <source>Invoice marked as paid</source>
        <translation>Đã đánh dấu hóa đơn là đã trả</translation>
    </message>
    <message>
        <source>Moved to a new price</source>
        <translation>Đã chuyển sang giá mới</translation>
    </message>
    <message>
        <source>Billing date moved</source>
        <translation>Đã dời ngày thanh toán</translation>
    </message>
    <message>
        <source>Note added</source>
        <translation>Đã thêm ghi chú</translation>
    </message>
    <message>
        <source>Subscription paused</source>
        <translation>Đã tạm dừng gói đăng ký</translation>
    </message>
    <message>
        <source>Portal link created</source>
        <translation>Đã tạo liên kết cổng thanh toán</translation>
    </message>
    <message>
        <source>Personal details purged</source>
        <translation>Đã xóa sạch thông tin cá nhân</translation>
    </message>
    <message>
        <source>Checkout reconciled</source>
        <translation>Đã đối soát phiên thanh toán</translation>
    </message>
    <message>
        <source>Refund issued</source>
        <translation>Đã hoàn tiền</translation>
    </message>
    <message>
        <source>Add-on removed</source>
        <translation>Đã gỡ tiện ích</translation>
    </message>
    <message>
        <source>Discount removed</source>
        <translation>Đã gỡ giảm giá</translation>
    </message>
    <message>
        <source>Finding reopened</source>
        <translation>Đã mở lại vấn đề</translation>
    </message>
    <message>
        <source>Event replayed</source>
        <translation>Đã áp dụng lại sự kiện</translation>
    </message>
    <message>
        <source>Refreshed from Stripe</source>
        <translation>Đã làm mới từ Stripe</translation>
    </message>
    <message>
        <source>Subscription resumed</source>
        <translation>Đã tiếp tục gói đăng ký</translation>
    </message>
    <message>
        <source>Payment retried</source>
        <translation>Đã thử thu lại</translation>
    </message>
    <message>
        <source>Invoice sent</source>
        <translation>Đã gửi hóa đơn</translation>
    </message>
    <message>
        <source>Receipt sent</source>
        <translation>Đã gửi biên lai</translation>
    </message>
    <message>
        <source>Setting saved</source>
        <translation>Đã lưu cài đặt</translation>
    </message>
    <message>
        <source>Link to the user removed</source>
        <translation>Đã gỡ liên kết với người dùng</translation>
    </message>
    <message>
        <source>Invoice voided</source>
        <translation>Đã vô hiệu hóa đơn</translation>
    </message>
    <message>
        <source>Invoice written off</source>
        <translation>Đã xóa nợ hóa đơn</translation>
    </message>
    <message>
        <source>%1: done</source>
        <translation>%1: đã xong</translation>
    </message>
    <message>
        <source>Payment attempts</source>
        <translation>Số lần thu</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Số dư</translation>
    </message>
    <message>
        <source>Scheduled change</source>
        <translation>Thay đổi đã lên lịch</translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln gói đăng ký</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s)</source>
        <translation>
            <numerusform>%Ln khách hàng</numerusform>
        </translation>
    </message>
    <message>
        <source>Several versions that could be the newest</source>
        <translation>Nhiều phiên bản có thể là mới nhất</translation>
    </message>
    <message>
        <source>A subscription</source>
        <translation>Một gói đăng ký</translation>
    </message>
    <message>
        <source>Order of events unclear</source>
        <translation>Thứ tự sự kiện chưa rõ</translation>
    </message>
    <message>
        <source>Renewal not received</source>
        <translation>Chưa nhận được gia hạn</translation>
    </message>
    <message>
        <source>Missed webhook: not in Billhook</source>
        <translation>Lỡ webhook: không có trong Billhook</translation>
    </message>
    <message>
        <source>A paying customer is not linked to a user.</source>
        <translation>Một khách hàng trả phí chưa liên kết với người dùng nào.</translation>
    </message>
    <message>
        <source>It is unclear which of two versions is newer.</source>
        <translation>Không rõ phiên bản nào trong hai phiên bản mới hơn.</translation>
    </message>
    <message>
        <source>Customer %1 pays through %2, which is not linked to a user.</source>
        <translation>Khách hàng %1 trả qua %2, chưa liên kết với người dùng nào.</translation>
    </message>
    <message>
        <source>Versions of %1 differ, and it is unclear which is newer.</source>
        <translation>Các phiên bản của %1 khác nhau, và không rõ bản nào mới hơn.</translation>
    </message>
    <message>
        <source>The trial now runs to %1</source>
        <translation>Thời gian dùng thử nay kéo dài đến %1</translation>
    </message>
    <message>
        <source>The bank disputed %1</source>
        <translation>Ngân hàng đã tranh chấp %1</translation>
    </message>
    <message>
        <source>The dispute of %1 was lost</source>
        <translation>Đã thua tranh chấp %1</translation>
    </message>
    <message>
        <source>The dispute of %1 ended in your favour</source>
        <translation>Tranh chấp %1 đã kết thúc có lợi cho bạn</translation>
    </message>
    <message>
        <source>Dispute updated</source>
        <translation>Tranh chấp đã cập nhật</translation>
    </message>
    <message>
        <source>The refund of %1 failed</source>
        <translation>Hoàn tiền %1 không thành công</translation>
    </message>
    <message>
        <source>Discount ended</source>
        <translation>Giảm giá đã kết thúc</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>Đã thêm %1</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Thẻ</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>Bị từ chối</translation>
    </message>
    <message>
        <source>Partly refunded</source>
        <translation>Hoàn một phần</translation>
    </message>
    <message>
        <source>Not enough funds</source>
        <translation>Không đủ số dư</translation>
    </message>
    <message>
        <source>The card has expired</source>
        <translation>Thẻ đã hết hạn</translation>
    </message>
    <message>
        <source>The security code is wrong</source>
        <translation>Mã bảo mật không đúng</translation>
    </message>
    <message>
        <source>The card number is wrong</source>
        <translation>Số thẻ không đúng</translation>
    </message>
    <message>
        <source>The address or postal code is wrong</source>
        <translation>Địa chỉ hoặc mã bưu chính không đúng</translation>
    </message>
    <message>
        <source>The expiry date is wrong</source>
        <translation>Ngày hết hạn không đúng</translation>
    </message>
    <message>
        <source>The card was reported lost</source>
        <translation>Thẻ đã được báo mất</translation>
    </message>
    <message>
        <source>The card was reported stolen</source>
        <translation>Thẻ đã được báo bị đánh cắp</translation>
    </message>
    <message>
        <source>The bank wants the customer to confirm</source>
        <translation>Ngân hàng yêu cầu khách hàng xác nhận</translation>
    </message>
    <message>
        <source>The card&apos;s limit was reached</source>
        <translation>Thẻ đã đạt hạn mức</translation>
    </message>
    <message>
        <source>The card does not allow this kind of payment</source>
        <translation>Thẻ không cho phép loại thanh toán này</translation>
    </message>
    <message>
        <source>A passing error; it can be tried again</source>
        <translation>Lỗi tạm thời; có thể thử lại</translation>
    </message>
    <message>
        <source>Blocked as possible fraud</source>
        <translation>Bị chặn vì nghi gian lận</translation>
    </message>
    <message>
        <source>The account is closed or does not exist</source>
        <translation>Tài khoản đã đóng hoặc không tồn tại</translation>
    </message>
    <message>
        <source>The customer told the bank not to pay</source>
        <translation>Khách hàng đã yêu cầu ngân hàng không trả</translation>
    </message>
    <message>
        <source>The bank gave no reason</source>
        <translation>Ngân hàng không nêu lý do</translation>
    </message>
    <message>
        <source>Fraudulent</source>
        <translation>Gian lận</translation>
    </message>
    <message>
        <source>Not recognised</source>
        <translation>Không nhận ra giao dịch</translation>
    </message>
    <message>
        <source>Charged twice</source>
        <translation>Bị tính tiền hai lần</translation>
    </message>
    <message>
        <source>Subscription was cancelled</source>
        <translation>Gói đăng ký đã hủy</translation>
    </message>
    <message>
        <source>Product not received</source>
        <translation>Chưa nhận được sản phẩm</translation>
    </message>
    <message>
        <source>Product unacceptable</source>
        <translation>Sản phẩm không đạt yêu cầu</translation>
    </message>
    <message>
        <source>Refund not received</source>
        <translation>Chưa nhận được tiền hoàn</translation>
    </message>
    <message>
        <source>No reason given</source>
        <translation>Không nêu lý do</translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation>Hết hạn %1</translation>
    </message>
    <message>
        <source>Expires next month</source>
        <translation>Hết hạn vào tháng sau</translation>
    </message>
    <message>
        <source>Expires this month</source>
        <translation>Hết hạn trong tháng này</translation>
    </message>
    <message>
        <source>Expired %1</source>
        <translation>Đã hết hạn %1</translation>
    </message>
    <message>
        <source>VAT number</source>
        <translation>Mã số VAT</translation>
    </message>
    <message>
        <source>%1, %2 off until %3</source>
        <translation>%1, giảm %2 đến %3</translation>
    </message>
    <message>
        <source>%1, %2 off once</source>
        <translation>%1, giảm %2 một lần</translation>
    </message>
    <message>
        <source>%1, %2 off for good</source>
        <translation>%1, giảm %2 vĩnh viễn</translation>
    </message>
    <message>
        <source>Support granted %1 until %2: %3</source>
        <translation>Bộ phận hỗ trợ đã cấp %1 đến %2: %3</translation>
    </message>
    <message>
        <source>Support linked %1 to user %2.</source>
        <translation>Bộ phận hỗ trợ đã liên kết %1 với người dùng %2.</translation>
    </message>
    <message>
        <source>Two users are named on %1, so anything that names no user is not linked to one.</source>
        <translation>%1 nêu hai người dùng, nên những gì không nêu người dùng sẽ không được liên kết với ai.</translation>
    </message>
    <message>
        <source>trial ends %1</source>
        <translation>hết dùng thử ngày %1</translation>
    </message>
    <message>
        <source>on trial</source>
        <translation>đang dùng thử</translation>
    </message>
    <message>
        <source>payments paused</source>
        <translation>tạm dừng thu tiền</translation>
    </message>
    <message>
        <source>renews %1</source>
        <translation>gia hạn ngày %1</translation>
    </message>
    <message>
        <source>%1 plan</source>
        <translation>gói %1</translation>
    </message>
    <message>
        <source>for life</source>
        <translation>trọn đời</translation>
    </message>
    <message>
        <source>Support granted it: %1</source>
        <translation>Bộ phận hỗ trợ đã cấp: %1</translation>
    </message>
    <message>
        <source>Needs response</source>
        <translation>Cần phản hồi</translation>
    </message>
    <message>
        <source>Under review</source>
        <translation>Đang xem xét</translation>
    </message>
    <message>
        <source>Prevented</source>
        <translation>Đã ngăn chặn</translation>
    </message>
    <message>
        <source>Inquiry closed</source>
        <translation>Tra soát đã đóng</translation>
    </message>
    <message>
        <source>Inquiry needs response</source>
        <translation>Tra soát cần phản hồi</translation>
    </message>
    <message>
        <source>Inquiry under review</source>
        <translation>Tra soát đang xem xét</translation>
    </message>
    <message>
        <source>Won</source>
        <translation>Thắng</translation>
    </message>
    <message>
        <source>In the next migration&apos;s preview</source>
        <translation>Trong bản xem trước của lần chuyển giá tiếp theo</translation>
    </message>
    <message>
        <source>Metered usage, bank debits, 3-D Secure, tax, and whether an email arrives.</source>
        <translation>Tính phí theo mức dùng, ghi nợ ngân hàng, 3-D Secure, thuế, và việc email có đến nơi hay không.</translation>
    </message>
    <message>
        <source>Next billing date</source>
        <translation>Ngày thanh toán tiếp theo</translation>
    </message>
    <message>
        <source>Stripe opened no dispute for its test card.</source>
        <translation>Stripe không mở tranh chấp nào cho thẻ thử nghiệm của họ.</translation>
    </message>
    <message>
        <source>exported personal data</source>
        <translation>đã xuất dữ liệu cá nhân</translation>
    </message>
    <message numerus="yes">
        <source>Export: %1 (%Ln row(s))</source>
        <translation>
            <numerusform>Xuất: %1 (%Ln dòng)</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Đã lưu thành %1.</translation>
    </message>
    <message>
        <source>This customer was not linked by hand.</source>
        <translation>Khách hàng này không được liên kết thủ công.</translation>
    </message>
    <message>
        <source>Its items renew on different dates, so it has no one billing date.</source>
        <translation>Các mục của gói gia hạn vào những ngày khác nhau, nên gói không có một ngày thanh toán chung.</translation>
    </message>
    <message>
        <source>The customer has paid for time after %1, and Stripe credits none during a trial. Move the date again after the next renewal.</source>
        <translation>Khách hàng đã trả cho thời gian sau %1, và Stripe không ghi có thời gian trong lúc dùng thử. Hãy dời ngày sau lần gia hạn tới.</translation>
    </message>
    <message>
        <source>It already renews on %1.</source>
        <translation>Gói vốn đã gia hạn vào %1.</translation>
    </message>
    <message>
        <source>Move the billing date to %1</source>
        <translation>Dời ngày thanh toán sang %1</translation>
    </message>
    <message>
        <source>The time from %1 to %2 is credited, so it is not paid for twice.</source>
        <translation>Thời gian từ %1 đến %2 được ghi có, nên không bị trả hai lần.</translation>
    </message>
    <message>
        <source>The time from %1 to %2 is free.</source>
        <translation>Thời gian từ %1 đến %2 được miễn phí.</translation>
    </message>
    <message>
        <source>Later periods count from the new date.</source>
        <translation>Các kỳ sau tính từ ngày mới.</translation>
    </message>
    <message>
        <source>Until then Stripe shows the subscription as trialing. It keeps its access, and is left out of MRR.</source>
        <translation>Đến lúc đó Stripe hiển thị gói đăng ký là đang dùng thử. Gói vẫn giữ quyền truy cập và không được tính vào MRR.</translation>
    </message>
    <message>
        <source>Move the billing date</source>
        <translation>Dời ngày thanh toán</translation>
    </message>
    <message>
        <source>moved the billing date</source>
        <translation>đã dời ngày thanh toán</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Không rõ</translation>
    </message>
    <message>
        <source>Too expensive</source>
        <translation>Quá đắt</translation>
    </message>
    <message>
        <source>Not using it</source>
        <translation>Không dùng đến</translation>
    </message>
    <message>
        <source>Features are missing</source>
        <translation>Thiếu tính năng</translation>
    </message>
    <message>
        <source>Switched to another service</source>
        <translation>Đã chuyển sang dịch vụ khác</translation>
    </message>
    <message>
        <source>Too hard to use</source>
        <translation>Quá khó dùng</translation>
    </message>
    <message>
        <source>Poor quality</source>
        <translation>Chất lượng kém</translation>
    </message>
    <message>
        <source>Poor customer service</source>
        <translation>Dịch vụ khách hàng kém</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Lý do khác</translation>
    </message>
    <message>
        <source>Your reason is also saved at Stripe.</source>
        <translation>Lý do của bạn cũng được lưu trên Stripe.</translation>
    </message>
    <message>
        <source>Cancel %1 at the end of the period, on %2</source>
        <translation>Hủy %1 vào cuối kỳ, ngày %2</translation>
    </message>
    <message>
        <source>Why the customer leaves</source>
        <translation>Vì sao khách hàng rời đi</translation>
    </message>
    <message>
        <source>The customer has no saved way to pay. Send an invoice instead.</source>
        <translation>Khách hàng không có phương thức thanh toán đã lưu. Hãy gửi hóa đơn thay vào đó.</translation>
    </message>
    <message>
        <source>Stripe adds the %1 that the customer&apos;s balance owes.</source>
        <translation>Stripe cộng thêm %1 mà số dư của khách hàng còn nợ.</translation>
    </message>
    <message>
        <source>The customer has no email. Add one to their details first.</source>
        <translation>Khách hàng không có email. Hãy thêm email vào thông tin của họ trước.</translation>
    </message>
    <message>
        <source>Send an invoice of %1 for &quot;%2&quot;</source>
        <translation>Gửi hóa đơn %1 cho “%2”</translation>
    </message>
    <message>
        <source>Charge %1 for &quot;%2&quot;</source>
        <translation>Thu %1 cho “%2”</translation>
    </message>
    <message>
        <source>a one-off invoice of %1</source>
        <translation>một hóa đơn một lần %1</translation>
    </message>
    <message>
        <source>This finishes %1, which an earlier try left unpaid.</source>
        <translation>Thao tác này hoàn tất %1 mà lần thử trước để lại chưa thanh toán.</translation>
    </message>
    <message numerus="yes">
        <source>Stripe emails it to %1, with %n day(s) to pay.</source>
        <translation>
            <numerusform>Stripe gửi hóa đơn đến %1, hạn thanh toán %n ngày.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is charged to %1. If that is declined, nothing is owed.</source>
        <translation>Khoản này được thu từ %1. Nếu bị từ chối, khách hàng không nợ gì.</translation>
    </message>
    <message>
        <source>The amount includes tax, which Stripe works out. No discount applies.</source>
        <translation>Số tiền đã gồm thuế do Stripe tính. Không áp dụng giảm giá.</translation>
    </message>
    <message>
        <source>No tax is added, and no discount applies.</source>
        <translation>Không cộng thuế và không áp dụng giảm giá.</translation>
    </message>
    <message>
        <source>Make a one-off charge</source>
        <translation>Thu một lần</translation>
    </message>
    <message>
        <source>made a one-off charge</source>
        <translation>đã thu một khoản một lần</translation>
    </message>
    <message>
        <source>What for, as the invoice says it</source>
        <translation>Nội dung, như ghi trên hóa đơn</translation>
    </message>
    <message>
        <source>Email an invoice, instead of charging the card</source>
        <translation>Gửi hóa đơn qua email, thay vì thu từ thẻ</translation>
    </message>
    <message>
        <source>A country is its code of two letters, such as DE.</source>
        <translation>Quốc gia là mã gồm hai chữ cái, ví dụ DE.</translation>
    </message>
    <message>
        <source>Only the email ties this customer to user %1, who would lose what it pays for. Link the customer to the user first.</source>
        <translation>Chỉ có email gắn khách hàng này với người dùng %1, và người đó sẽ mất những gì khách hàng đang trả. Hãy liên kết khách hàng với người dùng trước.</translation>
    </message>
    <message>
        <source>Change the customer&apos;s details</source>
        <translation>Đổi thông tin khách hàng</translation>
    </message>
    <message>
        <source>Nothing differs from what Stripe has.</source>
        <translation>Không có gì khác với dữ liệu trên Stripe.</translation>
    </message>
    <message>
        <source>Invoices that are already issued keep the old details.</source>
        <translation>Các hóa đơn đã phát hành vẫn giữ thông tin cũ.</translation>
    </message>
    <message>
        <source>This customer&apos;s details were purged. Use Stripe&apos;s Dashboard for this.</source>
        <translation>Thông tin của khách hàng này đã bị xóa. Hãy dùng Dashboard của Stripe cho việc này.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address.</source>
        <translation>&quot;%1&quot; không phải là địa chỉ email.</translation>
    </message>
    <message>
        <source>Address, second line</source>
        <translation>Địa chỉ, dòng thứ hai</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Thành phố</translation>
    </message>
    <message>
        <source>Postal code</source>
        <translation>Mã bưu chính</translation>
    </message>
    <message>
        <source>State or region</source>
        <translation>Bang hoặc vùng</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>Mã quốc gia</translation>
    </message>
    <message>
        <source>Edit the customer&apos;s details</source>
        <translation>Sửa thông tin khách hàng</translation>
    </message>
    <message>
        <source>changed the customer&apos;s details</source>
        <translation>đã đổi thông tin khách hàng</translation>
    </message>
    <message>
        <source>There is no discount.</source>
        <translation>Không có giảm giá nào.</translation>
    </message>
    <message>
        <source>Name one of these discounts: %1.</source>
        <translation>Hãy nêu một trong các khoản giảm giá này: %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s coupon</source>
        <translation>Mã giảm giá của khách hàng</translation>
    </message>
    <message>
        <source>Later invoices of all their subscriptions are without it.</source>
        <translation>Các hóa đơn sau này của mọi gói đăng ký của họ sẽ không còn khoản này.</translation>
    </message>
    <message>
        <source>An item&apos;s coupon</source>
        <translation>Mã giảm giá của một mục</translation>
    </message>
    <message>
        <source>The customer has a discount of their own, which then applies.</source>
        <translation>Khách hàng có khoản giảm giá riêng, khi đó sẽ được áp dụng.</translation>
    </message>
    <message>
        <source>Remove the discount %1</source>
        <translation>Gỡ giảm giá %1</translation>
    </message>
    <message>
        <source>Remove a discount</source>
        <translation>Gỡ giảm giá</translation>
    </message>
    <message>
        <source>removed a discount</source>
        <translation>đã gỡ một khoản giảm giá</translation>
    </message>
    <message>
        <source>It takes a dispute.</source>
        <translation>Thao tác này cần một tranh chấp.</translation>
    </message>
    <message>
        <source>The dispute takes no response any more. Its status is: %1.</source>
        <translation>Tranh chấp không còn nhận phản hồi. Trạng thái: %1.</translation>
    </message>
    <message>
        <source>Accept the dispute of %1</source>
        <translation>Chấp nhận tranh chấp %1</translation>
    </message>
    <message>
        <source>This is only an inquiry. Accepting it returns no money, and a chargeback can still follow. A refund prevents that.</source>
        <translation>Đây chỉ là một yêu cầu tra soát. Chấp nhận không trả lại tiền, và vẫn có thể bị bồi hoàn sau đó. Hoàn tiền sẽ tránh được điều này.</translation>
    </message>
    <message>
        <source>The customer keeps the money that their bank took back, and Stripe keeps its fee.</source>
        <translation>Khách hàng giữ số tiền ngân hàng đã thu hồi, và Stripe giữ phí của mình.</translation>
    </message>
    <message>
        <source>No evidence can be sent afterwards. This cannot be undone.</source>
        <translation>Sau đó không thể gửi bằng chứng nữa. Không thể hoàn tác.</translation>
    </message>
    <message>
        <source>The customer&apos;s subscription goes on until it is cancelled.</source>
        <translation>Gói đăng ký của khách hàng vẫn tiếp tục cho đến khi bị hủy.</translation>
    </message>
    <message>
        <source>Accept the dispute</source>
        <translation>Chấp nhận tranh chấp</translation>
    </message>
    <message>
        <source>accepted a dispute</source>
        <translation>đã chấp nhận một tranh chấp</translation>
    </message>
    <message>
        <source>In test mode, Stripe sends customers no email.</source>
        <translation>Ở chế độ thử nghiệm, Stripe không gửi email cho khách hàng.</translation>
    </message>
    <message>
        <source>Stripe emails no invoice that it charges automatically. Send the receipt instead, or the invoice&apos;s PDF.</source>
        <translation>Stripe không gửi email hóa đơn mà nó tự động thu. Hãy gửi biên nhận hoặc tệp PDF của hóa đơn.</translation>
    </message>
    <message>
        <source>Stripe emails no invoice that it charges automatically. Retry the payment instead, or send the customer a portal link.</source>
        <translation>Stripe không gửi email hóa đơn mà nó tự động thu. Hãy thử thanh toán lại, hoặc gửi cho khách hàng liên kết cổng thông tin.</translation>
    </message>
    <message>
        <source>Email %1 to %2</source>
        <translation>Gửi %1 đến %2</translation>
    </message>
    <message>
        <source>It asks for %1, due on %2.</source>
        <translation>Hóa đơn yêu cầu %1, đến hạn vào %2.</translation>
    </message>
    <message>
        <source>Only a payment that has succeeded has a receipt.</source>
        <translation>Chỉ khoản thanh toán thành công mới có biên nhận.</translation>
    </message>
    <message>
        <source>No email is known for this payment, so one is needed.</source>
        <translation>Chưa biết email nào cho khoản thanh toán này, nên cần nhập một email.</translation>
    </message>
    <message>
        <source>Email the receipt for %1 of %2 to %3</source>
        <translation>Gửi biên nhận %1 ngày %2 đến %3</translation>
    </message>
    <message>
        <source>Email the invoice</source>
        <translation>Gửi hóa đơn qua email</translation>
    </message>
    <message>
        <source>emailed an invoice</source>
        <translation>đã gửi một hóa đơn qua email</translation>
    </message>
    <message>
        <source>Email the receipt</source>
        <translation>Gửi biên nhận qua email</translation>
    </message>
    <message>
        <source>emailed a receipt</source>
        <translation>đã gửi một biên nhận qua email</translation>
    </message>
    <message>
        <source>To, if not the customer&apos;s email</source>
        <translation>Gửi đến, nếu không phải email của khách hàng</translation>
    </message>
    <message>
        <source>Mark %1 as paid, with %2 received outside Stripe</source>
        <translation>Đánh dấu %1 là đã thanh toán, với %2 nhận ngoài Stripe</translation>
    </message>
    <message>
        <source>Nothing is charged, and Stripe stops collecting it. Check first that the money has arrived.</source>
        <translation>Không thu khoản nào, và Stripe ngừng thu hóa đơn này. Hãy kiểm tra trước rằng tiền đã đến.</translation>
    </message>
    <message>
        <source>Mark as paid</source>
        <translation>Đánh dấu đã thanh toán</translation>
    </message>
    <message>
        <source>marked an invoice as paid</source>
        <translation>đã đánh dấu một hóa đơn là đã thanh toán</translation>
    </message>
    <message>
        <source>It comes on top of the present discount.</source>
        <translation>Khoản này cộng thêm vào giảm giá hiện có.</translation>
    </message>
    <message>
        <source>While it lasts, the customer&apos;s own discount does not apply to this subscription.</source>
        <translation>Trong thời gian đó, giảm giá riêng của khách hàng không áp dụng cho gói đăng ký này.</translation>
    </message>
    <message>
        <source>Stripe has no active promotion code %1. It may have expired, or be used up.</source>
        <translation>Stripe không có mã khuyến mãi %1 đang hoạt động. Mã có thể đã hết hạn hoặc hết lượt.</translation>
    </message>
    <message>
        <source>The promotion code %1 is for another customer.</source>
        <translation>Mã khuyến mãi %1 dành cho khách hàng khác.</translation>
    </message>
    <message>
        <source>Apply the promotion code %1</source>
        <translation>Áp dụng mã khuyến mãi %1</translation>
    </message>
    <message>
        <source>Give either a percentage or an amount.</source>
        <translation>Hãy nhập hoặc phần trăm hoặc số tiền.</translation>
    </message>
    <message>
        <source>The discount would end before the next invoice, on %1. Give more months, or none.</source>
        <translation>Giảm giá sẽ kết thúc trước hóa đơn tiếp theo, vào %1. Hãy nhập nhiều tháng hơn, hoặc để trống.</translation>
    </message>
    <message>
        <source>Without it, the next invoice would be %1, on %2.</source>
        <translation>Nếu không có giảm giá, hóa đơn tiếp theo sẽ là %1, vào %2.</translation>
    </message>
    <message>
        <source>Give a discount: %1</source>
        <translation>Giảm giá: %1</translation>
    </message>
    <message>
        <source>Apply a promotion code</source>
        <translation>Áp dụng mã khuyến mãi</translation>
    </message>
    <message>
        <source>applied a promotion code</source>
        <translation>đã áp dụng một mã khuyến mãi</translation>
    </message>
    <message>
        <source>Give a discount</source>
        <translation>Cho giảm giá</translation>
    </message>
    <message>
        <source>gave a discount</source>
        <translation>đã cho một khoản giảm giá</translation>
    </message>
    <message>
        <source>Percent off</source>
        <translation>Phần trăm giảm</translation>
    </message>
    <message>
        <source>Or an amount off</source>
        <translation>Hoặc số tiền giảm</translation>
    </message>
    <message>
        <source>Months, if not only the next invoice</source>
        <translation>Số tháng, nếu không chỉ hóa đơn tiếp theo</translation>
    </message>
    <message>
        <source>%1 Its invoice, %2, could not be withdrawn, and may still be owed. %3</source>
        <translation>%1 Không rút lại được hóa đơn %2, và hóa đơn có thể vẫn còn nợ. %3</translation>
    </message>
    <message>
        <source>Stripe made the invoice&apos;s total %1.</source>
        <translation>Stripe đã tính tổng hóa đơn là %1.</translation>
    </message>
    <message>
        <source>Stripe cannot preview the amount while the subscription has a schedule.</source>
        <translation>Stripe không thể xem trước số tiền khi gói đăng ký đang có lịch.</translation>
    </message>
    <message>
        <source>Pause the subscription until %1</source>
        <translation>Tạm dừng gói đăng ký đến %1</translation>
    </message>
    <message>
        <source>On %1 Stripe charges a new period, and resumes it once that is paid.</source>
        <translation>Vào %1 Stripe thu một kỳ mới, và tiếp tục gói khi kỳ đó được thanh toán.</translation>
    </message>
    <message>
        <source>A new billing period begins now, and the rest of the old one is not credited.</source>
        <translation>Một kỳ thanh toán mới bắt đầu ngay, và phần còn lại của kỳ cũ không được ghi có.</translation>
    </message>
    <message>
        <source>The rest of this period is neither charged nor credited.</source>
        <translation>Phần còn lại của kỳ này không bị thu thêm cũng không được ghi có.</translation>
    </message>
    <message>
        <source>Choose either now or the end of the period. Waiting is never prorated.</source>
        <translation>Hãy chọn hoặc ngay bây giờ hoặc cuối kỳ. Chờ đến cuối kỳ không bao giờ tính theo tỷ lệ.</translation>
    </message>
    <message>
        <source>%1 is not a plan that Stripe can bill.</source>
        <translation>%1 không phải là gói cước mà Stripe có thể tính tiền.</translation>
    </message>
    <message>
        <source>Change now, with no charge or credit for the rest of the period</source>
        <translation>Đổi ngay, không thu thêm hay ghi có cho phần còn lại của kỳ</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price or product that can be the plan here.</source>
        <translation>&quot;%1&quot; không phải là giá hay sản phẩm có thể làm gói cước ở đây.</translation>
    </message>
    <message>
        <source>%1 is not an add-on of %2.</source>
        <translation>%1 không phải là tiện ích của %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price or product that can be added here.</source>
        <translation>&quot;%1&quot; không phải là giá hay sản phẩm có thể thêm ở đây.</translation>
    </message>
    <message>
        <source>%1 (%2) is still running. Stripe cancels it at once, and refunds nothing.</source>
        <translation>%1 (%2) vẫn đang chạy. Stripe hủy ngay và không hoàn tiền.</translation>
    </message>
    <message>
        <source>%1 (%2) is still running, and a purge does not cancel it.</source>
        <translation>%1 (%2) vẫn đang chạy, và việc xóa thông tin không hủy gói.</translation>
    </message>
    <message>
        <source>The customer is already deleted at Stripe.</source>
        <translation>Khách hàng đã bị xóa trên Stripe.</translation>
    </message>
    <message>
        <source>Remove this person&apos;s details for good, and delete the customer at Stripe</source>
        <translation>Xóa vĩnh viễn thông tin của người này, và xóa khách hàng trên Stripe</translation>
    </message>
    <message>
        <source>Stripe removes the saved cards. It keeps past invoices and payments, with the details on them.</source>
        <translation>Stripe gỡ các thẻ đã lưu. Stripe vẫn giữ các hóa đơn và khoản thanh toán cũ, cùng thông tin trên đó.</translation>
    </message>
    <message>
        <source>Amounts, dates and ids stay. Your apps keep their own records.</source>
        <translation>Số tiền, ngày tháng và id vẫn còn. Các ứng dụng của bạn giữ dữ liệu riêng.</translation>
    </message>
    <message>
        <source>Refresh the %1 %2 from Stripe</source>
        <translation>Làm mới %1 %2 từ Stripe</translation>
    </message>
    <message>
        <source>Stripe still has it. Refresh it instead.</source>
        <translation>Stripe vẫn còn đối tượng này. Hãy làm mới nó.</translation>
    </message>
    <message>
        <source>Any later update from Stripe undoes this.</source>
        <translation>Mọi cập nhật sau đó từ Stripe sẽ hoàn tác việc này.</translation>
    </message>
    <message>
        <source>It would fail again: %1. Refresh %2 from Stripe, and dismiss the finding.</source>
        <translation>Sẽ lại thất bại: %1. Hãy làm mới %2 từ Stripe rồi ẩn vấn đề.</translation>
    </message>
    <message>
        <source>This is based on the last sync. %1</source>
        <translation>Dựa trên lần đồng bộ gần nhất. %1</translation>
    </message>
    <message>
        <source>Refresh from Stripe</source>
        <translation>Làm mới từ Stripe</translation>
    </message>
    <message>
        <source>refreshed from Stripe</source>
        <translation>đã làm mới từ Stripe</translation>
    </message>
    <message>
        <source>The bank has taken this payment back in a dispute, so it cannot be refunded.</source>
        <translation>Ngân hàng đã thu hồi khoản thanh toán này trong một tranh chấp, nên không thể hoàn tiền.</translation>
    </message>
    <message>
        <source>The customer asked for it</source>
        <translation>Khách hàng yêu cầu</translation>
    </message>
    <message>
        <source>Fraud</source>
        <translation>Gian lận</translation>
    </message>
    <message>
        <source>The payment failed, so there is nothing to refund.</source>
        <translation>Khoản thanh toán đã thất bại, nên không có gì để hoàn.</translation>
    </message>
    <message>
        <source>Stripe then blocks this card and this email from paying you again.</source>
        <translation>Khi đó Stripe chặn thẻ và email này thanh toán cho bạn lần nữa.</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Nguyên nhân</translation>
    </message>
    <message>
        <source>A pause until %1</source>
        <translation>Tạm dừng đến %1</translation>
    </message>
    <message>
        <source>The tax ID does not show its type. Give Stripe&apos;s name for it, such as us_ein or au_abn.</source>
        <translation>Không nhận ra loại của mã số thuế. Hãy nhập tên loại theo Stripe, ví dụ us_ein hoặc au_abn.</translation>
    </message>
    <message>
        <source>Keep them all</source>
        <translation>Giữ tất cả</translation>
    </message>
    <message>
        <source>Add a tax ID</source>
        <translation>Thêm mã số thuế</translation>
    </message>
    <message>
        <source>Its type, unless it is a European VAT number</source>
        <translation>Loại, trừ khi là mã số VAT châu Âu</translation>
    </message>
    <message>
        <source>Remove a tax ID</source>
        <translation>Gỡ mã số thuế</translation>
    </message>
    <message>
        <source>A type goes with a new tax ID.</source>
        <translation>Loại phải đi cùng một mã số thuế mới.</translation>
    </message>
    <message>
        <source>The customer has no tax ID %1.</source>
        <translation>Khách hàng không có mã số thuế %1.</translation>
    </message>
    <message>
        <source>A tax ID can change the tax on later invoices.</source>
        <translation>Mã số thuế có thể làm thay đổi thuế trên các hóa đơn sau.</translation>
    </message>
    <message>
        <source>A newer invoice is still a draft, and the subscription may stay past due until that is paid.</source>
        <translation>Một hóa đơn mới hơn vẫn là bản nháp, và gói đăng ký có thể còn quá hạn đến khi hóa đơn đó được trả.</translation>
    </message>
    <message>
        <source>The subscription stays past due until %1 is paid.</source>
        <translation>Gói đăng ký vẫn quá hạn đến khi %1 được trả.</translation>
    </message>
    <message>
        <source>The subscription is then no longer past due, and gives access.</source>
        <translation>Khi đó gói đăng ký hết quá hạn và có quyền dùng.</translation>
    </message>
    <message>
        <source>Up to %1 can be fixed at once. Choose fewer.</source>
        <translation>Có thể xử lý tối đa %1 mục cùng lúc. Hãy chọn ít hơn.</translation>
    </message>
    <message>
        <source>In all, %1</source>
        <translation>Tổng cộng: %1</translation>
    </message>
    <message>
        <source>In all, %1 is charged by %2</source>
        <translation>Tổng cộng thu %1, chậm nhất vào %2</translation>
    </message>
    <message>
        <source>In all, %1 is credited to their balances by %2</source>
        <translation>Tổng cộng ghi có %1 vào số dư của họ, chậm nhất vào %2</translation>
    </message>
    <message>
        <source>Refund %1</source>
        <translation>Hoàn %1</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>còn %1</translation>
    </message>
    <message>
        <source>%1 is not a payment of the customer %2.</source>
        <translation>%1 không phải là khoản thanh toán của khách hàng %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as in 2027-01-31.</source>
        <translation>&quot;%1&quot; không phải là ngày. Hãy viết như 2027-01-31.</translation>
    </message>
    <message>
        <source>The %1 must be one of %2.</source>
        <translation>%1 phải là một trong: %2.</translation>
    </message>
    <message>
        <source>One amount cannot be used for several currencies (%1). Choose those of one.</source>
        <translation>Không thể dùng một số tiền cho nhiều loại tiền tệ (%1). Hãy chọn các mục cùng một loại.</translation>
    </message>
    <message>
        <source>The old price and the new one are the same.</source>
        <translation>Giá cũ và giá mới là một.</translation>
    </message>
    <message>
        <source>%1 is not a recurring price.</source>
        <translation>%1 không phải là giá định kỳ.</translation>
    </message>
    <message>
        <source>One of the prices is metered, and the other is not.</source>
        <translation>Một giá tính theo mức sử dụng, còn giá kia thì không.</translation>
    </message>
    <message>
        <source>A new interval needs a schedule. Without one it would be billed at once.</source>
        <translation>Chu kỳ mới cần được lên lịch. Nếu không, tiền sẽ bị thu ngay.</translation>
    </message>
    <message>
        <source>A metered price needs a schedule. Without one, the usage so far would get the new price or be billed at once.</source>
        <translation>Giá theo mức sử dụng cần được lên lịch. Nếu không, mức đã dùng sẽ tính theo giá mới hoặc bị thu ngay.</translation>
    </message>
    <message>
        <source>Already moved</source>
        <translation>Đã chuyển rồi</translation>
    </message>
    <message>
        <source>The subscription has ended</source>
        <translation>Gói đăng ký đã kết thúc</translation>
    </message>
    <message>
        <source>No longer on the old price</source>
        <translation>Không còn dùng giá cũ</translation>
    </message>
    <message>
        <source>Has the founder rate</source>
        <translation>Đang hưởng giá sáng lập</translation>
    </message>
    <message>
        <source>The subscription is paused</source>
        <translation>Gói đăng ký đang tạm dừng</translation>
    </message>
    <message>
        <source>The first payment has not gone through</source>
        <translation>Khoản thanh toán đầu tiên chưa thành công</translation>
    </message>
    <message>
        <source>Another change is scheduled</source>
        <translation>Đã có thay đổi khác được lên lịch</translation>
    </message>
    <message>
        <source>Billed in a currency that the new price lacks</source>
        <translation>Thanh toán bằng loại tiền mà giá mới không có</translation>
    </message>
    <message>
        <source>Its other items do not go with the new price</source>
        <translation>Các mục khác của gói không hợp với giá mới</translation>
    </message>
    <message>
        <source>The MRR in %1 is too large to add up.</source>
        <translation>MRR bằng %1 quá lớn để cộng.</translation>
    </message>
    <message>
        <source>MRR in %1</source>
        <translation>MRR bằng %1</translation>
    </message>
    <message>
        <source>The new price gives no tier of %1. Add it to a plan in Apps and prices first.</source>
        <translation>Giá mới không cho hạng nào của %1. Hãy thêm giá này vào một gói cước trong Ứng dụng và giá trước.</translation>
    </message>
    <message>
        <source>Nothing is charged now. The new price is first billed on %1.</source>
        <translation>Bây giờ không thu gì. Giá mới được tính lần đầu vào %1.</translation>
    </message>
    <message>
        <source>Nothing is charged now. Each is first billed the new price at its renewal, from %1 to %2.</source>
        <translation>Bây giờ không thu gì. Mỗi gói được tính giá mới lần đầu khi gia hạn, từ %1 đến %2.</translation>
    </message>
    <message>
        <source>Each subscription has the new price at once, and the portal goes on working.</source>
        <translation>Mỗi gói đăng ký có giá mới ngay, và cổng khách hàng vẫn hoạt động.</translation>
    </message>
    <message>
        <source>MRR is after today&apos;s discounts, and counts no trials. Billhook tells no customer of the change.</source>
        <translation>MRR đã trừ giảm giá hiện tại và không tính dùng thử. Billhook không báo cho khách hàng về thay đổi này.</translation>
    </message>
    <message numerus="yes">
        <source>The MRR leaves out %Ln subscription(s) of unknown value.</source>
        <translation>
            <numerusform>MRR không tính %Ln gói đăng ký chưa rõ giá trị.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody is left to move</source>
        <translation>Không còn ai để chuyển</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln subscription(s) to the new price</source>
        <translation>
            <numerusform>Chuyển %Ln gói đăng ký sang giá mới</numerusform>
        </translation>
    </message>
    <message>
        <source>Moved before, and skipped: %L1.</source>
        <translation>Đã chuyển trước đó nên bỏ qua: %L1.</translation>
    </message>
    <message>
        <source>Stripe has no price %1.</source>
        <translation>Stripe không có giá %1.</translation>
    </message>
    <message>
        <source>Move to %1, from the renewal on %2</source>
        <translation>Chuyển sang %1, từ lần gia hạn ngày %2</translation>
    </message>
    <message>
        <source>Move to a new price</source>
        <translation>Chuyển sang giá mới</translation>
    </message>
    <message>
        <source>moved the subscription to a new price</source>
        <translation>đã chuyển gói đăng ký sang giá mới</translation>
    </message>
    <message>
        <source>Old price</source>
        <translation>Giá cũ</translation>
    </message>
    <message>
        <source>New price</source>
        <translation>Giá mới</translation>
    </message>
    <message>
        <source>Change the price now with no proration, instead of scheduling it</source>
        <translation>Đổi giá ngay, không tính theo tỷ lệ, thay vì lên lịch</translation>
    </message>
    <message>
        <source>Nothing was done.</source>
        <translation>Không có gì được thực hiện.</translation>
    </message>
    <message>
        <source>Moved: %L1 of %L2.</source>
        <translation>Đã chuyển: %L1 trên %L2.</translation>
    </message>
    <message>
        <source>Running it again goes on with the rest.</source>
        <translation>Chạy lại sẽ tiếp tục với phần còn lại.</translation>
    </message>
    <message>
        <source>Someone is moving the subscriptions on %1 right now.</source>
        <translation>Có người đang chuyển các gói đăng ký dùng %1.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>Đã bị dừng.</translation>
    </message>
    <message>
        <source>%1 must be a period such as today, last-7-days, next-month, 2026-03 or 2026-03-01..2026-03-15.</source>
        <translation>%1 phải là một khoảng thời gian như today, last-7-days, next-month, 2026-03 hoặc 2026-03-01..2026-03-15.</translation>
    </message>
    <message>
        <source>Only rows from this period, such as last-7-days, this-month or 2026-03-01..2026-03-15</source>
        <translation>Chỉ các dòng trong khoảng này, như last-7-days, this-month hoặc 2026-03-01..2026-03-15</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Từ</translation>
    </message>
    <message>
        <source>Only rows from this time on</source>
        <translation>Chỉ các dòng từ thời điểm này</translation>
    </message>
    <message>
        <source>Only rows up to this time</source>
        <translation>Chỉ các dòng đến thời điểm này</translation>
    </message>
    <message>
        <source>Only rows of this month</source>
        <translation>Chỉ các dòng của tháng này</translation>
    </message>
    <message>
        <source>Only those whose billing period or trial ends then, such as next-7-days</source>
        <translation>Chỉ những mục có kỳ thanh toán hoặc dùng thử kết thúc khi đó, như next-7-days</translation>
    </message>
    <message>
        <source>Only disputes to be answered then</source>
        <translation>Chỉ các tranh chấp đến hạn phản hồi khi đó</translation>
    </message>
    <message>
        <source>Card expires</source>
        <translation>Thẻ hết hạn</translation>
    </message>
    <message>
        <source>Only those whose card expires then, such as by-next-month</source>
        <translation>Chỉ những mục có thẻ hết hạn khi đó, như by-next-month</translation>
    </message>
    <message>
        <source>Cancelling</source>
        <translation>Sắp hủy</translation>
    </message>
    <message>
        <source>Only those that are set to end, and have not yet</source>
        <translation>Chỉ những mục đã đặt kết thúc nhưng chưa kết thúc</translation>
    </message>
    <message>
        <source>Still owed</source>
        <translation>Vẫn còn nợ</translation>
    </message>
    <message>
        <source>Only the last try of each payment, by a customer with an earlier invoice still open</source>
        <translation>Chỉ lần thử cuối của mỗi khoản thanh toán, của khách hàng còn hóa đơn trước đó chưa trả</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Tối thiểu</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Tối đa</translation>
    </message>
    <message>
        <source>user %1</source>
        <translation>người dùng %1</translation>
    </message>
    <message>
        <source>This is not a Billhook link. A link holds a mode, an account and one id, and nothing more.</source>
        <translation>Đây không phải là liên kết Billhook. Liên kết chỉ gồm chế độ, tài khoản và một id.</translation>
    </message>
    <message>
        <source>The link is for live mode, and this workspace is in test mode.</source>
        <translation>Liên kết dành cho chế độ thật, còn không gian làm việc này ở chế độ thử nghiệm.</translation>
    </message>
    <message>
        <source>The link is for test mode, and this workspace is in live mode.</source>
        <translation>Liên kết dành cho chế độ thử nghiệm, còn không gian làm việc này ở chế độ thật.</translation>
    </message>
    <message>
        <source>The link is for the Stripe account %1, and this workspace is for %2.</source>
        <translation>Liên kết dành cho tài khoản Stripe %1, còn không gian làm việc này dành cho %2.</translation>
    </message>
    <message>
        <source>The link names something that this workspace does not have.</source>
        <translation>Liên kết trỏ đến thứ mà không gian làm việc này không có.</translation>
    </message>
    <message>
        <source>On the payment of %1.</source>
        <translation>Đối với khoản thanh toán ngày %1.</translation>
    </message>
    <message>
        <source>The bank&apos;s reason: %1.</source>
        <translation>Lý do của ngân hàng: %1.</translation>
    </message>
    <message>
        <source>The bank is reviewing the evidence.</source>
        <translation>Ngân hàng đang xem xét bằng chứng.</translation>
    </message>
    <message>
        <source>Respond by %1.</source>
        <translation>Phản hồi trước %1.</translation>
    </message>
    <message>
        <source>Bank inquiry about %1</source>
        <translation>Ngân hàng tra soát %1</translation>
    </message>
    <message>
        <source>Chargeback of %1</source>
        <translation>Khoản bồi hoàn %1</translation>
    </message>
    <message>
        <source>%1 was declined: %2.</source>
        <translation>%1 bị từ chối: %2.</translation>
    </message>
    <message>
        <source>It was due on %1.</source>
        <translation>Đã đến hạn ngày %1.</translation>
    </message>
    <message>
        <source>Stripe tries again on %1.</source>
        <translation>Stripe sẽ thử lại vào %1.</translation>
    </message>
    <message>
        <source>%1 is unpaid on invoice %2</source>
        <translation>%1 chưa trả trên hóa đơn %2</translation>
    </message>
    <message>
        <source>%1 will have expired by the next invoice</source>
        <translation>%1 sẽ hết hạn trước hóa đơn kế tiếp</translation>
    </message>
    <message>
        <source>A portal link lets the customer give a new card.</source>
        <translation>Liên kết cổng khách hàng cho phép khách nhập thẻ mới.</translation>
    </message>
    <message>
        <source>Changes to %1, on %2</source>
        <translation>Đổi sang %1 vào %2</translation>
    </message>
    <message>
        <source>About %1 on %2</source>
        <translation>Khoảng %1 vào %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>an amount, and its day</comment>
        <translation>%1 vào %2</translation>
    </message>
    <message>
        <source>less %1 of discount</source>
        <translation>trừ %1 giảm giá</translation>
    </message>
    <message>
        <source>plus %1 of tax</source>
        <translation>cộng %1 thuế</translation>
    </message>
    <message>
        <source>less %1 of credit</source>
        <translation>trừ %1 số dư</translation>
    </message>
    <message>
        <source>plus %1 owed from before</source>
        <translation>cộng %1 còn nợ từ trước</translation>
    </message>
    <message>
        <source>plus usage until then</source>
        <translation>cộng mức sử dụng đến lúc đó</translation>
    </message>
    <message>
        <source>After %1 refunded</source>
        <translation>Sau khi hoàn %1</translation>
    </message>
    <message>
        <source>After %1 disputed</source>
        <translation>Sau khi trừ %1 bị tranh chấp</translation>
    </message>
    <message>
        <source>After %1 refunded and %2 disputed</source>
        <translation>Sau khi hoàn %1 và trừ %2 bị tranh chấp</translation>
    </message>
    <message>
        <source>Respond by %1</source>
        <translation>Phản hồi trước %1</translation>
    </message>
    <message>
        <source>%1 refunded on %2</source>
        <translation>Đã hoàn %1 vào %2</translation>
    </message>
    <message>
        <source>%1 refunded</source>
        <translation>Đã hoàn %1</translation>
    </message>
    <message numerus="yes">
        <source>Next %n day(s)</source>
        <translation>
            <numerusform>%n ngày tới</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n day(s)</source>
        <translation>
            <numerusform>%n ngày qua</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n hour(s)</source>
        <translation>
            <numerusform>%n giờ tới</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n hour(s)</source>
        <translation>
            <numerusform>%n giờ qua</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n minute(s)</source>
        <translation>
            <numerusform>%n phút tới</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n minute(s)</source>
        <translation>
            <numerusform>%n phút qua</numerusform>
        </translation>
    </message>
    <message>
        <source>Up to %1</source>
        <comment>a day</comment>
        <translation>Đến %1</translation>
    </message>
    <message>
        <source>From %1 on</source>
        <translation>Từ %1</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hôm nay</translation>
    </message>
    <message>
        <source>Already past</source>
        <translation>Đã qua</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Tháng trước</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Tháng này</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>Tháng sau</translation>
    </message>
    <message>
        <source>By the end of next month</source>
        <translation>Đến hết tháng sau</translation>
    </message>
    <message>
        <source>A filter needs a name of up to %1 characters.</source>
        <translation>Bộ lọc cần có tên dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>No filter is on, so there is nothing to save.</source>
        <translation>Chưa bật bộ lọc nào nên không có gì để lưu.</translation>
    </message>
    <message>
        <source>A filter can be up to %1 characters long.</source>
        <translation>Bộ lọc dài tối đa %1 ký tự.</translation>
    </message>
    <message>
        <source>A table can have up to %1 saved filters. Remove one first.</source>
        <translation>Mỗi bảng có tối đa %1 bộ lọc đã lưu. Hãy xóa bớt một bộ lọc.</translation>
    </message>
    <message>
        <source>There is no saved filter “%1” for %2.</source>
        <translation>Không có bộ lọc đã lưu “%1” cho %2.</translation>
    </message>
    <message>
        <source>Disputes due</source>
        <translation>Tranh chấp đến hạn</translation>
    </message>
    <message>
        <source>Waiting for a response</source>
        <translation>Đang chờ phản hồi</translation>
    </message>
    <message>
        <source>Trials ending</source>
        <translation>Sắp hết dùng thử</translation>
    </message>
    <message>
        <source>In the next 7 days</source>
        <translation>Trong 7 ngày tới</translation>
    </message>
    <message>
        <source>Cards expiring</source>
        <translation>Thẻ sắp hết hạn</translation>
    </message>
    <message>
        <source>For support to look at</source>
        <translation>Cần bộ phận hỗ trợ xem</translation>
    </message>
    <message>
        <source>%1% of webhooks failed in the last five minutes (%2 of %3)</source>
        <translation>%1% webhook thất bại trong năm phút qua (%2 trên %3)</translation>
    </message>
    <message>
        <source>%1% of calls to Stripe failed in the last five minutes (%2 of %3)</source>
        <translation>%1% lệnh gọi Stripe thất bại trong năm phút qua (%2 trên %3)</translation>
    </message>
    <message>
        <source>The token&apos;s email is not an email address.</source>
        <translation>Email trong token không phải là địa chỉ email.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an event type. Write them as invoice.paid or invoice.*, with commas between.</source>
        <translation>&quot;%1&quot; không phải là loại sự kiện. Hãy viết như invoice.paid hoặc invoice.*, cách nhau bằng dấu phẩy.</translation>
    </message>
    <message>
        <source>The card was declined: %1.</source>
        <translation>Thẻ bị từ chối: %1.</translation>
    </message>
    <message>
        <source>Your plan changes on %1.</source>
        <translation>Gói cước của bạn sẽ thay đổi vào %1.</translation>
    </message>
    <message>
        <source>On %1, your plan changes to %2.</source>
        <translation>Vào %1, gói cước của bạn sẽ chuyển sang %2.</translation>
    </message>
    <message>
        <source>Your subscription ends on %1.</source>
        <translation>Gói đăng ký của bạn kết thúc vào %1.</translation>
    </message>
    <message>
        <source>Your subscription pauses on %1.</source>
        <translation>Gói đăng ký của bạn tạm dừng từ %1.</translation>
    </message>
    <message>
        <source>The pause ends on %1.</source>
        <translation>Thời gian tạm dừng kết thúc vào %1.</translation>
    </message>
    <message>
        <source>You have a subscription with us.</source>
        <translation>Bạn đang có một gói đăng ký với chúng tôi.</translation>
    </message>
    <message>
        <source>Your plan is %1.</source>
        <translation>Gói cước của bạn là %1.</translation>
    </message>
    <message>
        <source>It begins once its first payment has gone through.</source>
        <translation>Gói sẽ bắt đầu khi khoản thanh toán đầu tiên thành công.</translation>
    </message>
    <message>
        <source>It is paused.</source>
        <translation>Gói đang tạm dừng.</translation>
    </message>
    <message>
        <source>Your payments are paused.</source>
        <translation>Các khoản thanh toán của bạn đang tạm dừng.</translation>
    </message>
    <message>
        <source>Your trial runs until %1.</source>
        <translation>Bạn được dùng thử đến %1.</translation>
    </message>
    <message>
        <source>A discount comes off that price.</source>
        <translation>Giá này còn được giảm giá.</translation>
    </message>
    <message>
        <source>You have lifetime access to %1.</source>
        <translation>Bạn có quyền dùng %1 trọn đời.</translation>
    </message>
    <message>
        <source>You have complimentary access to %1 until %2.</source>
        <translation>Bạn được dùng %1 miễn phí đến %2.</translation>
    </message>
    <message>
        <source>%1 including tax</source>
        <translation>%1 đã gồm thuế</translation>
    </message>
    <message>
        <source>Your next invoice is on %1, and its amount depends on your usage.</source>
        <translation>Hóa đơn tiếp theo của bạn là vào %1, số tiền tùy theo mức sử dụng.</translation>
    </message>
    <message>
        <source>Your next invoice is on %1, and we expect it to be %2.</source>
        <translation>Hóa đơn tiếp theo của bạn là vào %1, dự kiến %2.</translation>
    </message>
    <message>
        <source>Your next invoice is on %1, for %2.</source>
        <translation>Hóa đơn tiếp theo của bạn là vào %1, với số tiền %2.</translation>
    </message>
    <message>
        <source>Your payment method is %1.</source>
        <translation>Phương thức thanh toán của bạn là %1.</translation>
    </message>
    <message>
        <source>It has expired, so please update it.</source>
        <translation>Thẻ đã hết hạn, vui lòng cập nhật.</translation>
    </message>
    <message>
        <source>It expires soon, so please update it.</source>
        <translation>Thẻ sắp hết hạn, vui lòng cập nhật.</translation>
    </message>
    <message>
        <source>You have %1 of credit towards your next invoices.</source>
        <translation>Bạn có số dư %1 để trừ vào các hóa đơn tiếp theo.</translation>
    </message>
    <message>
        <source>We have not yet received %1 for the invoice of %2.</source>
        <translation>Chúng tôi chưa nhận được %1 cho hóa đơn ngày %2.</translation>
    </message>
    <message>
        <source>Earlier invoices are open too.</source>
        <translation>Các hóa đơn trước đó cũng chưa được thanh toán.</translation>
    </message>
    <message>
        <source>You have no running subscription with us.</source>
        <translation>Bạn không có gói đăng ký nào đang hoạt động với chúng tôi.</translation>
    </message>
    <message>
        <source>All that is held about the customer</source>
        <translation>Mọi dữ liệu đang giữ về khách hàng</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>Tệp lớn hơn %1 MB.</translation>
    </message>
    <message>
        <source>%1 answered with status %2.</source>
        <translation>%1 trả về trạng thái %2.</translation>
    </message>
    <message>
        <source>Its address is not https.</source>
        <translation>Địa chỉ không phải https.</translation>
    </message>
    <message>
        <source>What came is not a PDF.</source>
        <translation>Nội dung nhận được không phải PDF.</translation>
    </message>
    <message>
        <source>Its address redirects more than %1 times.</source>
        <translation>Địa chỉ chuyển hướng quá %1 lần.</translation>
    </message>
    <message>
        <source>The dispute</source>
        <translation>Tranh chấp</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>Mở lúc</translation>
    </message>
    <message>
        <source>The customer</source>
        <translation>Khách hàng</translation>
    </message>
    <message>
        <source>The disputed payment</source>
        <translation>Khoản thanh toán bị tranh chấp</translation>
    </message>
    <message>
        <source>Paid on</source>
        <translation>Thanh toán lúc</translation>
    </message>
    <message>
        <source>On the statement</source>
        <translation>Trên sao kê</translation>
    </message>
    <message>
        <source>Cardholder</source>
        <translation>Chủ thẻ</translation>
    </message>
    <message>
        <source>CVC check</source>
        <translation>Kiểm tra CVC</translation>
    </message>
    <message>
        <source>Address check</source>
        <translation>Kiểm tra địa chỉ</translation>
    </message>
    <message>
        <source>Postal code check</source>
        <translation>Kiểm tra mã bưu chính</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Biên lai</translation>
    </message>
    <message>
        <source>What was bought</source>
        <translation>Nội dung đã mua</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Kỳ</translation>
    </message>
    <message>
        <source>The customer&apos;s latest %1 payments</source>
        <translation>%1 khoản thanh toán gần nhất của khách hàng</translation>
    </message>
    <message>
        <source>The customer&apos;s payments</source>
        <translation>Các khoản thanh toán của khách hàng</translation>
    </message>
    <message>
        <source>Access today</source>
        <translation>Quyền dùng hiện tại</translation>
    </message>
    <message>
        <source>Usage since %1</source>
        <translation>Mức sử dụng từ %1</translation>
    </message>
    <message>
        <source>Last used</source>
        <translation>Dùng lần cuối</translation>
    </message>
    <message>
        <source>Timeline, its latest part</source>
        <translation>Dòng thời gian, phần gần nhất</translation>
    </message>
    <message>
        <source>There is no dispute %1.</source>
        <translation>Không có tranh chấp %1.</translation>
    </message>
    <message>
        <source>Evidence for dispute %1</source>
        <translation>Bằng chứng cho tranh chấp %1</translation>
    </message>
    <message>
        <source>From our billing records, as of %1</source>
        <translation>Theo hồ sơ thanh toán của chúng tôi, tính đến %1</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .pdf.</source>
        <translation>Tên tệp phải kết thúc bằng .pdf.</translation>
    </message>
    <message>
        <source>We have cancelled your subscription, and it has now ended.</source>
        <translation>Chúng tôi đã hủy gói đăng ký của bạn và gói đã kết thúc.</translation>
    </message>
    <message>
        <source>We have cancelled your subscription. You can use it until %1.</source>
        <translation>Chúng tôi đã hủy gói đăng ký của bạn. Bạn vẫn dùng được đến %1.</translation>
    </message>
    <message>
        <source>We have cancelled your subscription. You can use it until the end of the current period.</source>
        <translation>Chúng tôi đã hủy gói đăng ký của bạn. Bạn vẫn dùng được đến hết kỳ hiện tại.</translation>
    </message>
    <message>
        <source>We have paused your payments until %1. You keep your access.</source>
        <translation>Chúng tôi đã tạm dừng thanh toán của bạn đến %1. Bạn vẫn giữ quyền dùng.</translation>
    </message>
    <message>
        <source>We have paused your payments. You keep your access.</source>
        <translation>Chúng tôi đã tạm dừng thanh toán của bạn. Bạn vẫn giữ quyền dùng.</translation>
    </message>
    <message>
        <source>We have paused your subscription until %1.</source>
        <translation>Chúng tôi đã tạm dừng gói đăng ký của bạn đến %1.</translation>
    </message>
    <message>
        <source>We have paused your subscription. Tell us when you would like it back.</source>
        <translation>Chúng tôi đã tạm dừng gói đăng ký của bạn. Hãy báo cho chúng tôi khi bạn muốn dùng lại.</translation>
    </message>
    <message>
        <source>From your next renewal, your plan will be %1.</source>
        <translation>Từ lần gia hạn tới, gói cước của bạn sẽ là %1.</translation>
    </message>
    <message>
        <source>Your plan will change at your next renewal.</source>
        <translation>Gói cước của bạn sẽ thay đổi vào lần gia hạn tới.</translation>
    </message>
    <message>
        <source>We have changed your plan to %1.</source>
        <translation>Chúng tôi đã chuyển gói cước của bạn sang %1.</translation>
    </message>
    <message>
        <source>We have changed your plan.</source>
        <translation>Chúng tôi đã đổi gói cước của bạn.</translation>
    </message>
    <message>
        <source>We have added a discount to your subscription.</source>
        <translation>Chúng tôi đã áp dụng giảm giá cho gói đăng ký của bạn.</translation>
    </message>
    <message>
        <source>We have accepted the dispute of your payment, so the money goes back to you through your bank.</source>
        <translation>Chúng tôi đã chấp nhận tranh chấp về khoản thanh toán của bạn, nên tiền sẽ được trả lại qua ngân hàng của bạn.</translation>
    </message>
    <message>
        <source>We have added the add-on to your subscription.</source>
        <translation>Chúng tôi đã thêm tiện ích vào gói đăng ký của bạn.</translation>
    </message>
    <message>
        <source>You had more than one subscription, so we have cancelled the extra one.</source>
        <translation>Bạn có nhiều hơn một gói đăng ký, nên chúng tôi đã hủy gói thừa.</translation>
    </message>
    <message>
        <source>We have added a one-off charge to your account.</source>
        <translation>Chúng tôi đã thêm một khoản phí một lần vào tài khoản của bạn.</translation>
    </message>
    <message>
        <source>We have issued a credit note for your invoice.</source>
        <translation>Chúng tôi đã lập phiếu ghi có cho hóa đơn của bạn.</translation>
    </message>
    <message>
        <source>We have called off the planned change, so your subscription stays as it is.</source>
        <translation>Chúng tôi đã bỏ thay đổi dự kiến, nên gói đăng ký của bạn giữ nguyên.</translation>
    </message>
    <message>
        <source>We have updated your billing details. Future invoices will show them.</source>
        <translation>Chúng tôi đã cập nhật thông tin thanh toán của bạn. Các hóa đơn sau sẽ dùng thông tin mới.</translation>
    </message>
    <message>
        <source>We have extended your trial until %1.</source>
        <translation>Chúng tôi đã kéo dài thời gian dùng thử của bạn đến %1.</translation>
    </message>
    <message>
        <source>We have given you complimentary access until %1.</source>
        <translation>Chúng tôi đã tặng bạn quyền dùng miễn phí đến %1.</translation>
    </message>
    <message>
        <source>We have received your payment, and your invoice is now paid. Thank you!</source>
        <translation>Chúng tôi đã nhận được tiền và hóa đơn của bạn đã được thanh toán. Cảm ơn bạn!</translation>
    </message>
    <message>
        <source>We have moved your next billing date to %1.</source>
        <translation>Chúng tôi đã dời ngày thanh toán tiếp theo của bạn sang %1.</translation>
    </message>
    <message>
        <source>We have removed the discount.</source>
        <translation>Chúng tôi đã gỡ khoản giảm giá.</translation>
    </message>
    <message>
        <source>We have removed the add-on from your subscription.</source>
        <translation>Chúng tôi đã gỡ tiện ích khỏi gói đăng ký của bạn.</translation>
    </message>
    <message>
        <source>We have resumed your subscription.</source>
        <translation>Chúng tôi đã tiếp tục gói đăng ký của bạn.</translation>
    </message>
    <message>
        <source>We tried your payment again, and it went through.</source>
        <translation>Chúng tôi đã thử lại khoản thanh toán của bạn và đã thành công.</translation>
    </message>
    <message>
        <source>We have emailed you the invoice.</source>
        <translation>Chúng tôi đã gửi hóa đơn cho bạn qua email.</translation>
    </message>
    <message>
        <source>We have emailed the receipt to %1.</source>
        <translation>Chúng tôi đã gửi biên lai đến %1.</translation>
    </message>
    <message>
        <source>We have emailed you the receipt.</source>
        <translation>Chúng tôi đã gửi biên lai cho bạn qua email.</translation>
    </message>
    <message>
        <source>We have changed the quantity on your subscription to %1.</source>
        <translation>Chúng tôi đã đổi số lượng trong gói đăng ký của bạn thành %1.</translation>
    </message>
    <message>
        <source>We have undone the cancellation, so your subscription carries on.</source>
        <translation>Chúng tôi đã hoàn tác việc hủy, nên gói đăng ký của bạn vẫn tiếp tục.</translation>
    </message>
    <message>
        <source>We have cancelled the invoice.</source>
        <translation>Chúng tôi đã hủy hóa đơn.</translation>
    </message>
    <message>
        <source>You will be billed %1 on %2.</source>
        <translation>Bạn sẽ được tính phí %1 vào %2.</translation>
    </message>
    <message>
        <source>You have been billed %1.</source>
        <translation>Bạn đã được tính phí %1.</translation>
    </message>
    <message>
        <source>We have refunded %1 to your original payment method. It usually arrives within 5 to 10 business days.</source>
        <translation>Chúng tôi đã hoàn %1 về phương thức thanh toán ban đầu của bạn. Tiền thường về trong 5 đến 10 ngày làm việc.</translation>
    </message>
    <message>
        <source>On %2, we will credit %1 to your account.</source>
        <translation>Vào %2, chúng tôi sẽ ghi có %1 vào tài khoản của bạn.</translation>
    </message>
    <message>
        <source>We have credited %1 to your account, towards your next invoices.</source>
        <translation>Chúng tôi đã ghi có %1 vào tài khoản của bạn để trừ vào các hóa đơn tiếp theo.</translation>
    </message>
    <message>
        <source>You do not need to pay the %1.</source>
        <translation>Bạn không cần trả khoản %1.</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln invoice(s) in %1.</source>
        <translation>
            <numerusform>Đã lưu %Ln hóa đơn vào %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>This customer has no invoices.</source>
        <translation>Khách hàng này không có hóa đơn.</translation>
    </message>
    <message>
        <source>No invoice was saved.</source>
        <translation>Không lưu được hóa đơn nào.</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>Không lưu được %1: %2</translation>
    </message>
    <message>
        <source>Cannot write to the folder %1.</source>
        <translation>Không ghi được vào thư mục %1.</translation>
    </message>
    <message>
        <source>Stripe has no PDF of it.</source>
        <translation>Stripe không có bản PDF.</translation>
    </message>
    <message>
        <source>The customer&apos;s invoices</source>
        <translation>Hóa đơn của khách hàng</translation>
    </message>
    <message>
        <source>Hello,</source>
        <translation>Xin chào,</translation>
    </message>
    <message>
        <source>Hello %1,</source>
        <translation>Xin chào %1,</translation>
    </message>
    <message>
        <source>If you have any questions, just reply to this message.</source>
        <translation>Nếu có thắc mắc, bạn chỉ cần trả lời thư này.</translation>
    </message>
    <message>
        <source>A discount is shown without its code.</source>
        <translation>Khoản giảm giá được hiển thị mà không có mã.</translation>
    </message>
    <message>
        <source>A card is known only from its last payment.</source>
        <translation>Thẻ chỉ được biết qua lần thanh toán gần nhất.</translation>
    </message>
    <message>
        <source>A new user cannot check out, no customer can be edited or deleted, and no balance credited.</source>
        <translation>Người dùng mới không thể thanh toán, không thể sửa hay xóa khách hàng, và không thể ghi có số dư.</translation>
    </message>
    <message>
        <source>No one-off charge can be made, no payment retried, and no invoice sent, marked as paid, voided or written off.</source>
        <translation>Không thể thu một lần, thử lại thanh toán, hay gửi, đánh dấu đã thanh toán, hủy hoặc xóa nợ hóa đơn.</translation>
    </message>
    <message>
        <source>Nothing can be refunded, and no receipt sent.</source>
        <translation>Không thể hoàn tiền hay gửi biên nhận.</translation>
    </message>
    <message>
        <source>No discount can be made for one customer.</source>
        <translation>Không thể tạo giảm giá riêng cho một khách hàng.</translation>
    </message>
    <message>
        <source>No dispute can be accepted.</source>
        <translation>Không thể chấp nhận tranh chấp nào.</translation>
    </message>
    <message>
        <source>In the status, %1 is not a single value. Give the path to the tier.</source>
        <translation>Trong trạng thái, %1 không phải là một giá trị đơn. Hãy đưa đường dẫn đến hạng.</translation>
    </message>
    <message>
        <source>That is not a tier, plan or price of %1. Check the status path, or the app&apos;s tiers.</source>
        <translation>Đó không phải là hạng, gói cước hay giá của %1. Hãy kiểm tra đường dẫn trạng thái hoặc các hạng của ứng dụng.</translation>
    </message>
    <message>
        <source>%1 has not been synced</source>
        <translation>%1 chưa được đồng bộ</translation>
    </message>
    <message>
        <source>The amount has not been synced</source>
        <translation>Số tiền chưa được đồng bộ</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>Đã xác minh</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Không hợp lệ</translation>
    </message>
    <message>
        <source>To the balance</source>
        <translation>Vào số dư</translation>
    </message>
    <message>
        <source>Payments are paused</source>
        <translation>Thanh toán đang tạm dừng</translation>
    </message>
    <message>
        <source>Will not renew</source>
        <translation>Sẽ không gia hạn</translation>
    </message>
    <message>
        <source>The trial ends %1</source>
        <translation>Dùng thử kết thúc %1</translation>
    </message>
    <message>
        <source>Renews %1</source>
        <translation>Gia hạn %1</translation>
    </message>
    <message>
        <source>Owes</source>
        <translation>Còn nợ</translation>
    </message>
    <message>
        <source>No notes.</source>
        <translation>Không có ghi chú.</translation>
    </message>
    <message>
        <source>Other objects name this customer, but Stripe has not sent it yet.</source>
        <translation>Các đối tượng khác nhắc đến khách hàng này, nhưng Stripe chưa gửi về.</translation>
    </message>
    <message>
        <source>Stripe sent only some of its lines. Refresh it from Stripe for the rest.</source>
        <translation>Stripe chỉ gửi một phần các dòng. Hãy làm mới từ Stripe để có phần còn lại.</translation>
    </message>
    <message>
        <source>%1 was paid</source>
        <translation>Đã trả %1</translation>
    </message>
    <message>
        <source>%1 is still clearing</source>
        <translation>%1 vẫn đang được xử lý</translation>
    </message>
    <message>
        <source>%1 was declined</source>
        <translation>%1 bị từ chối</translation>
    </message>
    <message>
        <source>%1 was paid, and partly refunded</source>
        <translation>Đã trả %1 và được hoàn một phần</translation>
    </message>
    <message>
        <source>%1 was paid, and refunded</source>
        <translation>Đã trả %1 và được hoàn lại</translation>
    </message>
    <message>
        <source>%1 is disputed</source>
        <translation>%1 đang bị tranh chấp</translation>
    </message>
    <message>
        <source>The bank allows no response</source>
        <translation>Ngân hàng không cho phép phản hồi</translation>
    </message>
    <message>
        <source>Save the evidence and respond in Stripe&apos;s Dashboard, or accept the dispute.</source>
        <translation>Hãy lưu bằng chứng và phản hồi trong Dashboard của Stripe, hoặc chấp nhận tranh chấp.</translation>
    </message>
    <message>
        <source>The bank is reviewing the evidence</source>
        <translation>Ngân hàng đang xem xét bằng chứng</translation>
    </message>
    <message>
        <source>%1 went back to the customer</source>
        <translation>%1 đã được trả lại cho khách hàng</translation>
    </message>
    <message>
        <source>You keep %1</source>
        <translation>Bạn giữ lại %1</translation>
    </message>
    <message>
        <source>The bank&apos;s reason</source>
        <translation>Lý do của ngân hàng</translation>
    </message>
    <message>
        <source>Still subscribed</source>
        <translation>Vẫn đang đăng ký</translation>
    </message>
    <message>
        <source>Expires</source>
        <translation>Hết hạn</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Mã</translation>
    </message>
    <message>
        <source>Stripe has not sent this yet.</source>
        <translation>Stripe chưa gửi thông tin này.</translation>
    </message>
    <message>
        <source>Open it at %1. If the link has expired, refresh the invoice from Stripe.</source>
        <translation>Mở tại %1. Nếu liên kết đã hết hạn, hãy làm mới hóa đơn từ Stripe.</translation>
    </message>
    <message>
        <source>Only your team sees it. Ctrl+Enter adds it.</source>
        <translation>Chỉ nhóm của bạn thấy. Nhấn Ctrl+Enter để thêm.</translation>
    </message>
    <message>
        <source>Write the note first</source>
        <translation>Hãy viết ghi chú trước</translation>
    </message>
    <message>
        <source>Select a customer, or a heading for all of its kind.</source>
        <translation>Chọn một khách hàng, hoặc một tiêu đề để chọn cả loại.</translation>
    </message>
    <message>
        <source>Missed webhooks</source>
        <translation>Webhook bị lỡ</translation>
    </message>
    <message>
        <source>For each of the %L1 selected</source>
        <translation>Cho từng mục trong %L1 mục đã chọn</translation>
    </message>
    <message>
        <source>Everyone on the old price moves at their renewal, except founders.</source>
        <translation>Mọi người đang dùng giá cũ sẽ chuyển khi gia hạn, trừ người sáng lập.</translation>
    </message>
    <message>
        <source>Leave the rest</source>
        <translation>Bỏ phần còn lại</translation>
    </message>
    <message>
        <source>Those who were moved stay moved, and Billhook stops offering to go on</source>
        <translation>Những ai đã chuyển vẫn giữ nguyên, và Billhook không đề nghị tiếp tục nữa</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln subscription(s)</source>
        <translation>
            <numerusform>Chuyển %Ln gói đăng ký</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out: %L1 · %2</source>
        <translation>Bỏ qua: %L1 · %2</translation>
    </message>
    <message>
        <source>A move to a new price was interrupted</source>
        <translation>Một lần chuyển sang giá mới đã bị gián đoạn</translation>
    </message>
    <message>
        <source>You can go on with it on the Subscriptions page.</source>
        <translation>Bạn có thể tiếp tục ở trang Gói đăng ký.</translation>
    </message>
    <message>
        <source>New price…</source>
        <translation>Giá mới…</translation>
    </message>
    <message>
        <source>Go on with the new price…</source>
        <translation>Tiếp tục chuyển giá…</translation>
    </message>
    <message>
        <source>Billhook manual</source>
        <translation>Hướng dẫn Billhook</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Tìm trong trang này</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Mục lục</translation>
    </message>
    <message>
        <source>No changes yet</source>
        <translation>Chưa có thay đổi nào</translation>
    </message>
    <message>
        <source>No disputes</source>
        <translation>Không có tranh chấp</translation>
    </message>
    <message>
        <source>When a customer&apos;s bank takes a payment back, it shows here with its deadline.</source>
        <translation>Khi ngân hàng của khách thu hồi một khoản thanh toán, nó sẽ hiện ở đây cùng thời hạn.</translation>
    </message>
    <message>
        <source>Disputes</source>
        <translation>Tranh chấp</translation>
    </message>
    <message>
        <source>No open findings</source>
        <translation>Không có vấn đề nào đang mở</translation>
    </message>
    <message>
        <source>Waiting for support</source>
        <translation>Đang chờ hỗ trợ</translation>
    </message>
    <message>
        <source>No payments yet</source>
        <translation>Chưa có khoản thanh toán</translation>
    </message>
    <message>
        <source>This computer&apos;s (%1)</source>
        <translation>Của máy này (%1)</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Múi giờ</translation>
    </message>
    <message>
        <source>For the times that you see and export. Reports have a zone of their own, so this changes no figure.</source>
        <translation>Dùng cho giờ mà bạn xem và xuất. Báo cáo có múi giờ riêng, nên việc này không đổi số liệu nào.</translation>
    </message>
    <message>
        <source>The status bar has the last cause.</source>
        <translation>Thanh trạng thái có nguyên nhân gần nhất.</translation>
    </message>
    <message>
        <source>Live mode: real customers and real money</source>
        <translation>Chế độ thật: khách hàng thật, tiền thật</translation>
    </message>
    <message>
        <source>Link copied</source>
        <translation>Đã sao chép liên kết</translation>
    </message>
    <message>
        <source>Suggested fix</source>
        <translation>Cách xử lý gợi ý</translation>
    </message>
    <message>
        <source>Fix the selected rows…</source>
        <translation>Xử lý các dòng đã chọn…</translation>
    </message>
    <message>
        <source>Open the customer page</source>
        <translation>Mở trang khách hàng</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Hướng dẫn</translation>
    </message>
    <message>
        <source>Show these pages</source>
        <translation>Hiện các trang này</translation>
    </message>
    <message>
        <source>Hide these pages</source>
        <translation>Ẩn các trang này</translation>
    </message>
    <message>
        <source>Choose a folder for the invoices</source>
        <translation>Chọn thư mục cho hóa đơn</translation>
    </message>
    <message>
        <source>Save invoices…</source>
        <translation>Lưu hóa đơn…</translation>
    </message>
    <message>
        <source>Save all their data…</source>
        <translation>Lưu mọi dữ liệu của họ…</translation>
    </message>
    <message>
        <source>The filter was taken off</source>
        <translation>Đã bỏ bộ lọc</translation>
    </message>
    <message>
        <source>Apply filter</source>
        <translation>Áp dụng bộ lọc</translation>
    </message>
    <message>
        <source>Save this filter</source>
        <translation>Lưu bộ lọc này</translation>
    </message>
    <message>
        <source>Everyone in this workspace can use it. It replaces a filter of the same name, and the search is not saved.</source>
        <translation>Mọi người trong không gian làm việc này đều dùng được. Nó thay bộ lọc cùng tên, và nội dung tìm kiếm không được lưu.</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Mọi lúc</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>Trong khoảng…</translation>
    </message>
    <message>
        <source>Save this filter…</source>
        <translation>Lưu bộ lọc này…</translation>
    </message>
    <message>
        <source>The filter “%1” is removed for everyone in this workspace.</source>
        <translation>Bộ lọc “%1” sẽ bị xóa với mọi người trong không gian làm việc này.</translation>
    </message>
    <message>
        <source>Remove filter</source>
        <translation>Xóa bộ lọc</translation>
    </message>
    <message>
        <source>Take this filter off</source>
        <translation>Bỏ bộ lọc này</translation>
    </message>
    <message>
        <source>Draft invoice created</source>
        <translation>Đã tạo hóa đơn nháp</translation>
    </message>
    <message>
        <source>This was done before. I mean to do it again.</source>
        <translation>Việc này đã được làm trước đó. Tôi muốn làm lại.</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>%1 mỗi đơn vị</translation>
    </message>
    <message>
        <source>That leaves out %L1, for which no amount is known beforehand.</source>
        <translation>Tổng này không gồm %L1 mục chưa biết trước số tiền.</translation>
    </message>
    <message>
        <source>Your payment of %1 for the invoice of %2 is on its way to us.</source>
        <translation>Khoản thanh toán %1 của quý khách cho hóa đơn ngày %2 đang được chuyển đến chúng tôi.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::AppForm</name>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Tên</translation>
    </message>
    <message>
        <source>Add a tier</source>
        <translation>Thêm hạng</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Hạng</translation>
    </message>
    <message>
        <source>Founder price</source>
        <translation>Giá sáng lập</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>Số suất</translation>
    </message>
    <message>
        <source>Add a plan</source>
        <translation>Thêm gói cước</translation>
    </message>
    <message>
        <source>App</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>Letters, digits, _ and -</source>
        <translation>Chữ cái, chữ số, _ và -</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Địa chỉ</translation>
    </message>
    <message>
        <source>Other origins</source>
        <translation>Origin khác</translation>
    </message>
    <message>
        <source>That may call the API and be returned to, with commas between</source>
        <translation>Được gọi API và làm địa chỉ quay về, cách nhau bằng dấu phẩy</translation>
    </message>
    <message>
        <source>Days of grace</source>
        <translation>Số ngày ân hạn</translation>
    </message>
    <message>
        <source>After a failed renewal. Empty for as long as Stripe retries</source>
        <translation>Sau khi gia hạn thất bại. Để trống để chờ đến khi Stripe ngừng thử lại</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Các hạng</translation>
    </message>
    <message>
        <source>From the lowest to the highest. The first is the free one.</source>
        <translation>Từ thấp đến cao. Hạng đầu tiên là hạng miễn phí.</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Gói cước</translation>
    </message>
    <message>
        <source>Founder codes</source>
        <translation>Mã sáng lập</translation>
    </message>
    <message>
        <source>A valid code selects a plan&apos;s founder price.</source>
        <translation>Mã hợp lệ sẽ chọn giá sáng lập của gói cước.</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Mã</translation>
    </message>
    <message>
        <source>With commas between</source>
        <translation>Cách nhau bằng dấu phẩy</translation>
    </message>
    <message>
        <source>Valid through</source>
        <translation>Hiệu lực đến hết</translation>
    </message>
    <message>
        <source>A day in UTC, such as 2027-06-30. Empty for no end</source>
        <translation>Ngày theo UTC, như 2027-06-30. Để trống nếu vô thời hạn</translation>
    </message>
    <message>
        <source>The days of grace must be a whole number.</source>
        <translation>Số ngày ân hạn phải là số nguyên.</translation>
    </message>
    <message>
        <source>Founders: %1</source>
        <translation>Khách sáng lập: %1</translation>
    </message>
    <message>
        <source>Spots left: %1</source>
        <translation>Suất còn lại: %1</translation>
    </message>
    <message>
        <source>No longer sold: %1</source>
        <translation>Ngừng bán: %1</translation>
    </message>
    <message>
        <source>Price or lookup key</source>
        <translation>Giá hoặc lookup key</translation>
    </message>
    <message>
        <source>Per unit</source>
        <translation>Theo đơn vị</translation>
    </message>
    <message>
        <source>User id is in</source>
        <translation>Mã người dùng ở</translation>
    </message>
    <message>
        <source>Products with no tier</source>
        <translation>Sản phẩm không có hạng</translation>
    </message>
    <message>
        <source>Ids of add-ons and other goods, with commas between</source>
        <translation>Mã của tiện ích thêm và hàng hóa khác, cách nhau bằng dấu phẩy</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Tính năng</translation>
    </message>
    <message>
        <source>What each tier unlocks: a number, Yes or No, or a word. Your app reads them by name.</source>
        <translation>Mỗi hạng mở khóa gì: một con số, Có hoặc Không, hoặc một từ. Ứng dụng của bạn đọc chúng theo tên.</translation>
    </message>
    <message>
        <source>A one-time price makes a lifetime plan. Per unit names the features that are multiplied by the quantity. A price that you replace still gives its tier to those who pay it.</source>
        <translation>Giá trả một lần tạo thành gói trọn đời. Theo đơn vị liệt kê các tính năng được nhân với số lượng. Giá bị thay vẫn cấp hạng cho những ai đang trả giá đó.</translation>
    </message>
    <message>
        <source>Tax at checkout</source>
        <translation>Thuế khi thanh toán</translation>
    </message>
    <message>
        <source>Add tax automatically, with Stripe Tax</source>
        <translation>Tự động cộng thuế bằng Stripe Tax</translation>
    </message>
    <message>
        <source>Let businesses enter their tax id</source>
        <translation>Cho doanh nghiệp nhập mã số thuế</translation>
    </message>
    <message>
        <source>No metadata key</source>
        <translation>Không có khóa metadata</translation>
    </message>
</context>
<context>
    <name>billhook::ui::AppSecretCard</name>
    <message>
        <source>The new secret</source>
        <translation>Khóa bí mật mới</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Khóa bí mật</translation>
    </message>
    <message>
        <source>The app&apos;s server signs its requests to the billing API with it.</source>
        <translation>Máy chủ của ứng dụng dùng khóa này để ký yêu cầu gửi tới API thanh toán.</translation>
    </message>
    <message>
        <source>The app&apos;s server is refused from now until it has the new secret.</source>
        <translation>Từ giờ, máy chủ của ứng dụng sẽ bị từ chối cho đến khi có khóa bí mật mới.</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Đổi khóa</translation>
    </message>
    <message>
        <source>It has none yet, so only users&apos; tokens work.</source>
        <translation>Chưa có khóa, nên chỉ dùng được token của người dùng.</translation>
    </message>
    <message>
        <source>Rotate the secret…</source>
        <translation>Đổi khóa bí mật…</translation>
    </message>
    <message>
        <source>Make a secret</source>
        <translation>Tạo khóa bí mật</translation>
    </message>
    <message>
        <source>Copy it to the app&apos;s server now. It is not shown again.</source>
        <translation>Hãy chép khóa sang máy chủ của ứng dụng ngay. Khóa sẽ không hiện lại.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::AttentionList</name>
    <message>
        <source>Open the dispute</source>
        <translation>Mở tranh chấp</translation>
    </message>
    <message>
        <source>Open the invoice</source>
        <translation>Mở hóa đơn</translation>
    </message>
    <message>
        <source>Fix it</source>
        <translation>Khắc phục</translation>
    </message>
</context>
<context>
    <name>billhook::ui::BusinessTiles</name>
    <message>
        <source>MRR</source>
        <translation>MRR</translation>
    </message>
    <message>
        <source>Subscribers</source>
        <translation>Người đăng ký</translation>
    </message>
    <message>
        <source>Customer churn</source>
        <translation>Tỷ lệ mất khách</translation>
    </message>
    <message>
        <source>%1%2 this month</source>
        <translation>%1%2 tháng này</translation>
    </message>
    <message>
        <source>No subscription yet</source>
        <translation>Chưa có gói đăng ký</translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln gói đăng ký</numerusform>
        </translation>
    </message>
    <message>
        <source>A day or more past due</source>
        <translation>Quá hạn từ một ngày</translation>
    </message>
    <message>
        <source>Past due</source>
        <translation>Quá hạn</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ColumnsMenu</name>
    <message>
        <source>Columns</source>
        <translation>Cột</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sắp xếp theo</translation>
    </message>
    <message>
        <source>Reset columns</source>
        <translation>Đặt lại các cột</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerFigures</name>
    <message>
        <source>Plan</source>
        <translation>Gói cước</translation>
    </message>
    <message>
        <source>Next invoice</source>
        <translation>Hóa đơn tiếp theo</translation>
    </message>
    <message>
        <source>Pays with</source>
        <translation>Trả bằng</translation>
    </message>
    <message>
        <source>Net paid</source>
        <translation>Thực trả</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Chưa có</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Hóa đơn</translation>
    </message>
    <message>
        <source>Stripe emails each one, and charges no card</source>
        <translation>Stripe gửi từng hóa đơn qua email và không trừ thẻ</translation>
    </message>
    <message>
        <source>No card known</source>
        <translation>Chưa biết thẻ</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no next invoice</comment>
        <translation>Không có</translation>
    </message>
    <message>
        <source>An estimate</source>
        <translation>Số ước tính</translation>
    </message>
    <message>
        <source>An estimate, since there is no Stripe key</source>
        <translation>Số ước tính, vì không có khóa Stripe</translation>
    </message>
    <message>
        <source>An estimate. %1</source>
        <translation>Số ước tính. %1</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerHeading</name>
    <message>
        <source>Open in Stripe</source>
        <translation>Mở trong Stripe</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Khách hàng</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Sao chép liên kết</translation>
    </message>
    <message>
        <source>Copy reply</source>
        <translation>Sao chép câu trả lời</translation>
    </message>
    <message>
        <source>customer since %1</source>
        <translation>khách hàng từ %1</translation>
    </message>
    <message>
        <source>Reply copied</source>
        <translation>Đã sao chép câu trả lời</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerPage</name>
    <message>
        <source>Customer</source>
        <translation>Khách hàng</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Đang tải…</translation>
    </message>
    <message>
        <source>There is no customer %1.</source>
        <translation>Không có khách hàng %1.</translation>
    </message>
    <message>
        <source>This cannot be shown</source>
        <translation>Không thể hiển thị</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Thử lại</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerSidePanel</name>
    <message>
        <source>Details</source>
        <translation>Chi tiết</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Sửa…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Ghi chú</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Thêm…</translation>
    </message>
    <message>
        <source>Lately</source>
        <translation>Gần đây</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tất cả</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerTabs</name>
    <message>
        <source>Method</source>
        <translation>Phương thức</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Hóa đơn</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Ghi chú</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Số</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Cho</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Nội dung</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Thanh toán</translation>
    </message>
    <message>
        <source>Invoices</source>
        <translation>Hóa đơn</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Khoản ghi có</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Diễn biến</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Vì sao</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Tính năng</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Chưa có.</translation>
    </message>
    <message>
        <source>These are the newest. The Payments and Invoices pages have all of them.</source>
        <translation>Đây là các mục mới nhất. Trang Thanh toán và Hóa đơn có đầy đủ.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::DayField</name>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>The start of that day, in %1</source>
        <translation>Lúc bắt đầu ngày đó, theo %1</translation>
    </message>
    <message>
        <source>Pick a day</source>
        <translation>Chọn ngày</translation>
    </message>
</context>
<context>
    <name>billhook::ui::DetailPane</name>
    <message>
        <source>Details</source>
        <translation>Chi tiết</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Thông tin</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Đang tải…</translation>
    </message>
    <message>
        <source>This cannot be shown</source>
        <translation>Không thể hiển thị</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Thử lại</translation>
    </message>
    <message numerus="yes">
        <source>See the %Ln other(s) that this happened to</source>
        <translation>
            <numerusform>Xem %Ln trường hợp tương tự</numerusform>
        </translation>
    </message>
    <message>
        <source>Stripe&apos;s Dashboard has no page for this</source>
        <translation>Stripe Dashboard không có trang cho mục này</translation>
    </message>
    <message>
        <source>Not in this workspace</source>
        <translation>Không có trong không gian làm việc này</translation>
    </message>
    <message>
        <source>Read it from Stripe…</source>
        <translation>Đọc từ Stripe…</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Open in Stripe</source>
        <translation>Mở trong Stripe</translation>
    </message>
    <message>
        <source>Copy id</source>
        <translation>Sao chép ID</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Sao chép liên kết</translation>
    </message>
    <message>
        <source>Stripe has not sent %1 yet. It will show here as soon as it does.</source>
        <translation>Stripe chưa gửi %1. Nó sẽ hiện ở đây ngay khi được gửi.</translation>
    </message>
    <message>
        <source>Open the customer page</source>
        <translation>Mở trang khách hàng</translation>
    </message>
</context>
<context>
    <name>billhook::ui::DisputeActions</name>
    <message>
        <source>Respond in Stripe</source>
        <translation>Phản hồi trong Stripe</translation>
    </message>
    <message>
        <source>Save evidence…</source>
        <translation>Lưu bằng chứng…</translation>
    </message>
    <message>
        <source>Stripe&apos;s Dashboard has no page for this</source>
        <translation>Stripe Dashboard không có trang cho mục này</translation>
    </message>
</context>
<context>
    <name>billhook::ui::EventFilters</name>
    <message>
        <source>Pause</source>
        <translation>Tạm dừng</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Từ</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Đến</translation>
    </message>
    <message>
        <source>Hold the list still. Events are still taken and forwarded.</source>
        <translation>Giữ yên danh sách. Sự kiện vẫn được nhận và chuyển tiếp.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Loại</translation>
    </message>
    <message>
        <source>Any type</source>
        <translation>Mọi loại</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Thời gian</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Mọi lúc</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>15 phút qua</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>1 giờ qua</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>24 giờ qua</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 ngày qua</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>Trong khoảng…</translation>
    </message>
    <message>
        <source>and</source>
        <translation>đến</translation>
    </message>
    <message>
        <source>Resume (%1 new)</source>
        <translation>Tiếp tục (%1 mới)</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Tiếp tục</translation>
    </message>
</context>
<context>
    <name>billhook::ui::FeaturesEditor</name>
    <message>
        <source>Add a feature</source>
        <translation>Thêm tính năng</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Tính năng</translation>
    </message>
    <message>
        <source>The feature in row %1 needs a name of its own.</source>
        <translation>Tính năng ở dòng %1 cần một tên riêng.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::FilterBar</name>
    <message>
        <source>App</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>All apps</source>
        <translation>Mọi ứng dụng</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tất cả</translation>
    </message>
</context>
<context>
    <name>billhook::ui::FindingsTree</name>
    <message>
        <source>Findings</source>
        <translation>Vấn đề</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Ai</translation>
    </message>
    <message>
        <source>Billhook&apos;s value</source>
        <translation>Giá trị ở Billhook</translation>
    </message>
    <message>
        <source>The other value</source>
        <translation>Giá trị bên kia</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Xử lý</translation>
    </message>
    <message>
        <source>Fix all…</source>
        <translation>Xử lý hết…</translation>
    </message>
    <message>
        <source>Fix…</source>
        <translation>Xử lý…</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Và %1 mục nữa.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s) listed above also had this.</source>
        <translation>
            <numerusform>%Ln khách hàng ở trên cũng gặp việc này.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::FixMenus</name>
    <message>
        <source>Subscription</source>
        <translation>Gói đăng ký</translation>
    </message>
    <message>
        <source>Billing</source>
        <translation>Thanh toán</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Tài khoản</translation>
    </message>
</context>
<context>
    <name>billhook::ui::InvoiceFilters</name>
    <message>
        <source>Any month</source>
        <translation>Mọi tháng</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Tối thiểu</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Tối đa</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Rà soát</translation>
    </message>
    <message>
        <source>Any review</source>
        <translation>Rà soát: tất cả</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Cần rà soát</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Đã rà soát</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Đã gắn cờ</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Bất thường</translation>
    </message>
    <message>
        <source>The first amount is more than the second.</source>
        <translation>Số tiền thứ nhất lớn hơn số tiền thứ hai.</translation>
    </message>
    <message>
        <source>“%1” is not applied. Write it as in %2.</source>
        <translation>“%1” không được áp dụng. Hãy viết theo dạng %2.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::JsonTree</name>
    <message>
        <source>Find a key or value</source>
        <translation>Tìm khóa hoặc giá trị</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Copy JSON</source>
        <translation>Sao chép JSON</translation>
    </message>
    <message>
        <source>Copy value</source>
        <translation>Sao chép giá trị</translation>
    </message>
    <message>
        <source>Copy path</source>
        <translation>Sao chép đường dẫn</translation>
    </message>
    <message numerus="yes">
        <source>%Ln match(es).</source>
        <translation>
            <numerusform>%Ln kết quả.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is too large to show whole. Copy JSON has it all.</source>
        <translation>Quá lớn để hiện hết. Dùng Sao chép JSON để lấy toàn bộ.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::Launcher</name>
    <message>
        <source>That workspace cannot be opened</source>
        <translation>Không thể mở không gian làm việc đó</translation>
    </message>
    <message>
        <source>The demo was not reset</source>
        <translation>Chưa đặt lại được bản demo</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ListenerControl</name>
    <message>
        <source>Not listening</source>
        <translation>Bộ nhận đang tắt</translation>
    </message>
    <message>
        <source>Starting the listener</source>
        <translation>Đang bật bộ nhận</translation>
    </message>
    <message>
        <source>Listening on 127.0.0.1:%1</source>
        <translation>Đang nhận tại 127.0.0.1:%1</translation>
    </message>
    <message>
        <source>No signing secret is set, so every delivery is refused.</source>
        <translation>Chưa đặt khóa ký, nên mọi lượt gửi đều bị từ chối.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::MainWindow</name>
    <message>
        <source>%1 - Billhook</source>
        <translation>%1 - Billhook</translation>
    </message>
    <message>
        <source>Your changes on %1 are not saved.</source>
        <translation>Các thay đổi của bạn ở %1 chưa được lưu.</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Bỏ thay đổi</translation>
    </message>
    <message>
        <source>The link was not opened</source>
        <translation>Không mở được liên kết</translation>
    </message>
    <message>
        <source>No other page has a match either</source>
        <translation>Các trang khác cũng không có kết quả</translation>
    </message>
</context>
<context>
    <name>billhook::ui::NoticeBar</name>
    <message>
        <source>Copy the whole message</source>
        <translation>Sao chép toàn bộ thông báo</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ẩn</translation>
    </message>
    <message>
        <source>Copy this message to read the rest.</source>
        <translation>Sao chép thông báo này để đọc phần còn lại.</translation>
    </message>
    <message>
        <source>Copy reply</source>
        <translation>Sao chép câu trả lời</translation>
    </message>
    <message>
        <source>The reply is on the clipboard.</source>
        <translation>Câu trả lời đã được chép vào bộ nhớ tạm.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::OptionForm</name>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>%1: there is none to choose.</source>
        <translation>%1: không có gì để chọn.</translation>
    </message>
    <message>
        <source>%1: fill this in to see the preview.</source>
        <translation>%1: hãy điền để xem trước.</translation>
    </message>
    <message>
        <source>Write the amount as in %1, with no separator of thousands.</source>
        <translation>Hãy viết số tiền dạng %1, không có dấu phân cách hàng nghìn.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Chọn…</translation>
    </message>
    <message>
        <source>%1: choose to see the preview.</source>
        <translation>%1: hãy chọn để xem trước.</translation>
    </message>
    <message>
        <source>Change something to see the preview.</source>
        <translation>Hãy thay đổi gì đó để xem trước.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::PlanCards</name>
    <message>
        <source>Subscriptions</source>
        <translation>Gói đăng ký</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Bỏ sót</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Hoàn tác</translation>
    </message>
    <message>
        <source>Resume now</source>
        <translation>Tiếp tục ngay</translation>
    </message>
    <message>
        <source>Scheduled: %1</source>
        <translation>Đã lên lịch: %1</translation>
    </message>
    <message>
        <source>Discount: %1</source>
        <translation>Giảm giá: %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Xóa</translation>
    </message>
    <message>
        <source>Change plan…</source>
        <translation>Đổi gói…</translation>
    </message>
    <message>
        <source>Why this access?</source>
        <translation>Vì sao có quyền này?</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Chi tiết</translation>
    </message>
</context>
<context>
    <name>billhook::ui::PriceTrial</name>
    <message>
        <source>Plan</source>
        <translation>Gói cước</translation>
    </message>
    <message>
        <source>Founder code</source>
        <translation>Mã sáng lập</translation>
    </message>
    <message>
        <source>Try a price</source>
        <translation>Thử tính giá</translation>
    </message>
    <message>
        <source>What a checkout would charge now, by the saved settings.</source>
        <translation>Số tiền Checkout sẽ thu lúc này, theo cài đặt đã lưu.</translation>
    </message>
    <message>
        <source>It cannot be bought</source>
        <translation>Không thể mua</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ProductRows</name>
    <message>
        <source>Product</source>
        <translation>Sản phẩm</translation>
    </message>
    <message>
        <source>Paying customers</source>
        <translation>Khách đang trả phí</translation>
    </message>
    <message>
        <source>App</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Hạng</translation>
    </message>
    <message>
        <source>No tier</source>
        <translation>Không có hạng</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Chuyển lên</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Chuyển xuống</translation>
    </message>
    <message>
        <source>%1 gives a tier</source>
        <translation>%1 có cấp hạng</translation>
    </message>
    <message>
        <source>App of %1</source>
        <translation>Ứng dụng của %1</translation>
    </message>
    <message>
        <source>Tier of %1</source>
        <translation>Hạng của %1</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ProgressIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Hủy</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ReportView</name>
    <message>
        <source>There are none.</source>
        <translation>Không có mục nào.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::RowsEditor</name>
    <message>
        <source>%1 in row %2</source>
        <translation>%1 ở dòng %2</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Chuyển lên</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Xóa</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ScenarioCard</name>
    <message>
        <source>Play the next step</source>
        <translation>Chạy bước tiếp</translation>
    </message>
    <message>
        <source>Play to the end</source>
        <translation>Chạy đến hết</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Làm lại</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Kịch bản</translation>
    </message>
    <message>
        <source>Play one user&apos;s story. Its events go to your endpoints, and a step that waits moves the clock.</source>
        <translation>Chạy câu chuyện của một người dùng. Sự kiện được gửi tới các endpoint của bạn, và bước chờ sẽ tua đồng hồ.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Kịch bản</translation>
    </message>
    <message>
        <source>App and plan</source>
        <translation>Ứng dụng, gói cước</translation>
    </message>
    <message>
        <source>User id</source>
        <translation>ID người dùng</translation>
    </message>
    <message>
        <source>A new one</source>
        <translation>Tạo mới</translation>
    </message>
    <message>
        <source>Bad weather</source>
        <translation>Gây nhiễu</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>Sắp tới</translation>
    </message>
    <message>
        <source>The user is %1, and the customer %2.</source>
        <translation>Người dùng là %1, khách hàng là %2.</translation>
    </message>
    <message>
        <source>The user is %1. This workspace is not connected to the sandbox, so it does not get these events.</source>
        <translation>Người dùng là %1. Không gian làm việc này chưa kết nối với sandbox, nên không nhận các sự kiện này.</translation>
    </message>
    <message>
        <source>Some files are not scenarios</source>
        <translation>Một số tệp không phải là kịch bản</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ScopeBar</name>
    <message>
        <source>Now</source>
        <translation>Hiện tại</translation>
    </message>
    <message>
        <source>App</source>
        <translation>Ứng dụng</translation>
    </message>
    <message>
        <source>All apps</source>
        <translation>Mọi ứng dụng</translation>
    </message>
    <message>
        <source>Reports and their months use this time zone, whichever the rest of the window uses</source>
        <translation>Báo cáo và các tháng dùng múi giờ này, bất kể phần còn lại của cửa sổ dùng múi nào</translation>
    </message>
    <message>
        <source>Months in</source>
        <translation>Tháng theo</translation>
    </message>
</context>
<context>
    <name>billhook::ui::SearchBox</name>
    <message>
        <source>Clear the search</source>
        <translation>Xóa tìm kiếm</translation>
    </message>
    <message>
        <source>Search by name, email, last four digits, amount, date, ticket, invoice number or id</source>
        <translation>Tìm theo tên, email, bốn số cuối, số tiền, ngày, phiếu hỗ trợ, số hóa đơn hoặc id</translation>
    </message>
</context>
<context>
    <name>billhook::ui::Session</name>
    <message>
        <source>Work in the background has stopped</source>
        <translation>Tác vụ nền đã dừng</translation>
    </message>
    <message>
        <source>Not connected to Stripe</source>
        <translation>Chưa kết nối với Stripe</translation>
    </message>
    <message>
        <source>The sync failed</source>
        <translation>Đồng bộ thất bại</translation>
    </message>
    <message>
        <source>The sync is paused</source>
        <translation>Đồng bộ đang tạm dừng</translation>
    </message>
    <message>
        <source>Sync now, in Settings, goes on from where it stopped.</source>
        <translation>Nút Đồng bộ ngay trong Cài đặt sẽ tiếp tục từ chỗ đã dừng.</translation>
    </message>
    <message>
        <source>Not synced yet</source>
        <translation>Chưa đồng bộ</translation>
    </message>
    <message>
        <source>Synced in part, %1</source>
        <translation>Đã đồng bộ một phần, %1</translation>
    </message>
    <message>
        <source>Synced %1</source>
        <translation>Đã đồng bộ %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln finding(s) open.</source>
        <translation>
            <numerusform>%Ln vấn đề đang mở.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be checked.</source>
        <translation>Chưa kiểm tra được hết.</translation>
    </message>
    <message>
        <source>Reconciled.</source>
        <translation>Đã đối soát.</translation>
    </message>
    <message>
        <source>Reconciled without Stripe, since there is no key.</source>
        <translation>Đã đối soát mà không hỏi Stripe, vì chưa có khóa.</translation>
    </message>
    <message>
        <source>Reconciling</source>
        <translation>Đang đối soát</translation>
    </message>
    <message>
        <source>Reconciling stopped</source>
        <translation>Đối soát đã dừng</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Đang nhập</translation>
    </message>
    <message>
        <source>The import stopped</source>
        <translation>Việc nhập đã dừng</translation>
    </message>
    <message>
        <source>Loading apps</source>
        <translation>Đang nạp ứng dụng</translation>
    </message>
    <message>
        <source>The apps were not changed</source>
        <translation>Các ứng dụng chưa được thay đổi</translation>
    </message>
</context>
<context>
    <name>billhook::ui::Sidebar</name>
    <message>
        <source>LIVE</source>
        <translation>THẬT</translation>
    </message>
    <message>
        <source>TEST</source>
        <translation>THỬ</translation>
    </message>
</context>
<context>
    <name>billhook::ui::StatusBar</name>
    <message>
        <source>Refused: %1. The last: %2</source>
        <translation>Bị từ chối: %1. Gần nhất: %2</translation>
    </message>
    <message>
        <source>Making the demo&apos;s history</source>
        <translation>Đang tạo lịch sử demo</translation>
    </message>
    <message>
        <source>Syncing</source>
        <translation>Đang đồng bộ</translation>
    </message>
    <message>
        <source>Times in %1</source>
        <translation>Giờ theo %1</translation>
    </message>
</context>
<context>
    <name>billhook::ui::TablePage</name>
    <message>
        <source>Save these rows and columns as CSV or XLSX</source>
        <translation>Lưu các dòng và cột này thành CSV hoặc XLSX</translation>
    </message>
    <message>
        <source>There are no rows to export</source>
        <translation>Không có dòng nào để xuất</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Đang tải…</translation>
    </message>
    <message>
        <source>This table cannot be shown</source>
        <translation>Không thể hiển thị bảng này</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Thử lại</translation>
    </message>
    <message>
        <source>Send webhooks to the listener, or drop files of events on this window.</source>
        <translation>Hãy gửi webhook tới bộ nhận, hoặc thả tệp sự kiện vào cửa sổ này.</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Mở tệp…</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Không có kết quả phù hợp</translation>
    </message>
    <message>
        <source>A filter above is on, and may be hiding it.</source>
        <translation>Một bộ lọc phía trên đang bật và có thể đang ẩn mục này.</translation>
    </message>
    <message>
        <source>Clear search and filters</source>
        <translation>Xóa tìm kiếm và bộ lọc</translation>
    </message>
    <message>
        <source>Press Enter to look on the other pages.</source>
        <translation>Nhấn Enter để tìm ở các trang khác.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::UsersTableCard</name>
    <message>
        <source>Where</source>
        <translation>Vị trí</translation>
    </message>
    <message>
        <source>postgresql://user@host:5432/database, or an SQLite or CSV file</source>
        <translation>postgresql://user@host:5432/database, hoặc tệp SQLite hay CSV</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Bảng</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mật khẩu</translation>
    </message>
    <message>
        <source>Kept in the system keychain</source>
        <translation>Lưu trong kho khóa hệ thống</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Cột</translation>
    </message>
    <message>
        <source>Only those with unusual names, as in tier=level, id=uid</source>
        <translation>Chỉ các cột có tên khác thường, như tier=level, id=uid</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liên kết</translation>
    </message>
    <message>
        <source>Allow or stop writing…</source>
        <translation>Bật/tắt quyền ghi…</translation>
    </message>
    <message>
        <source>Unlink…</source>
        <translation>Gỡ liên kết…</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Chọn tệp…</translation>
    </message>
    <message>
        <source>The app&apos;s own users table</source>
        <translation>Bảng người dùng của ứng dụng</translation>
    </message>
    <message>
        <source>Reconciling compares it with what each user pays for. It also says whose a customer is.</source>
        <translation>Khi đối soát, bảng được so với những gì mỗi người dùng trả tiền. Bảng cũng cho biết khách hàng thuộc về ai.</translation>
    </message>
    <message>
        <source>Unlink</source>
        <translation>Gỡ liên kết</translation>
    </message>
    <message numerus="yes">
        <source>The link is read-only. It has %Ln finding(s).</source>
        <translation>
            <numerusform>Liên kết ở chế độ chỉ đọc. Có %Ln vấn đề.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>Đang đọc bảng…</translation>
    </message>
    <message>
        <source>It was not linked</source>
        <translation>Chưa liên kết được</translation>
    </message>
    <message>
        <source>The table is no longer compared or written to. A customer that only the table ties to a user is then not linked to one.</source>
        <translation>Bảng sẽ không còn được so sánh hay ghi vào. Khách hàng chỉ gắn với người dùng qua bảng sẽ không còn liên kết với ai.</translation>
    </message>
</context>
</TS>
