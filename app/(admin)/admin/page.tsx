import { redirect } from "next/navigation";
import { adminPage } from "@/components/page/admin-page";

export default adminPage(() => redirect("/admin/dashboard"));
