# lariat generate road --agents 100 --size 300 --seed 1
# verdict: plan
workspace:
  links:
  - [n0, n209, 0.55]
  - [n0, n252, 0.64]
  - [n0, n265, 0.46]
  - [n1, n96, 1.87]
  - [n1, n232, 1.3]
  - [n1, n234, 0.9]
  - [n2, n33, 0.4]
  - [n2, n154, 0.69]
  - [n2, n283, 0.66]
  - [n3, n9, 1.34]
  - [n3, n14, 0.6]
  - [n3, n49, 1.28]
  - [n4, n7, 1.28]
  - [n4, n45, 0.93]
  - [n4, n158, 0.45]
  - [n5, n19, 0.77]
  - [n5, n185, 1.19]
  - [n5, n249, 0.37]
  - [n6, n72, 1.19]
  - [n6, n177, 1.07]
  - [n6, n224, 1.6]
  - [n7, n62, 0.67]
  - [n7, n158, 1.13]
  - [n7, n170, 1.27]
  - [n8, n71, 0.64]
  - [n8, n207, 1.22]
  - [n8, n241, 0.64]
  - [n9, n80, 1.08]
  - [n9, n264, 1.31]
  - [n9, n296, 0.51]
  - [n10, n18, 0.72]
  - [n10, n22, 0.15]
  - [n10, n251, 0.73]
  - [n11, n70, 1.11]
  - [n11, n92, 0.66]
  - [n11, n181, 0.65]
  - [n12, n123, 1.31]
  - [n12, n166, 1.46]
  - [n12, n207, 1.43]
  - [n13, n21, 0.19]
  - [n13, n123, 0.72]
  - [n13, n248, 0.35]
  - [n14, n49, 1.35]
  - [n14, n149, 1.1]
  - [n15, n191, 1.21]
  - [n15, n217, 1.83]
  - [n15, n288, 0.82]
  - [n16, n132, 0.91]
  - [n16, n155, 1.33]
  - [n16, n232, 0.88]
  - [n17, n97, 1.02]
  - [n17, n99, 1.04]
  - [n17, n215, 0.98]
  - [n18, n22, 0.81]
  - [n18, n268, 0.18]
  - [n19, n185, 0.8]
  - [n19, n204, 0.77]
  - [n20, n201, 0.87]
  - [n20, n242, 1.01]
  - [n20, n289, 1.04]
  - [n21, n45, 0.65]
  - [n21, n248, 0.49]
  - [n22, n64, 0.64]
  - [n22, n251, 0.58]
  - [n23, n32, 0.62]
  - [n23, n155, 0.72]
  - [n23, n166, 0.66]
  - [n0, n24, 1]
  - [n24, n209, 1.55]
  - [n24, n265, 0.9]
  - [n25, n43, 0.95]
  - [n25, n60, 0.79]
  - [n25, n142, 1]
  - [n26, n120, 0.79]
  - [n26, n171, 1.37]
  - [n26, n299, 1.07]
  - [n27, n105, 0.63]
  - [n27, n170, 0.88]
  - [n27, n188, 0.34]
  - [n28, n68, 0.28]
  - [n28, n78, 0.88]
  - [n28, n299, 1.28]
  - [n29, n60, 0.83]
  - [n29, n257, 0.83]
  - [n29, n260, 1.46]
  - [n30, n84, 0.35]
  - [n30, n86, 0.8]
  - [n30, n287, 0.64]
  - [n31, n103, 1.06]
  - [n31, n206, 1.07]
  - [n31, n228, 1.56]
  - [n32, n155, 0.12]
  - [n32, n166, 1.28]
  - [n33, n282, 0.37]
  - [n33, n283, 0.78]
  - [n34, n115, 2.05]
  - [n34, n133, 2.27]
  - [n34, n192, 2.08]
  - [n35, n66, 0.72]
  - [n35, n175, 0.69]
  - [n35, n293, 0.95]
  - [n36, n83, 0.81]
  - [n36, n145, 0.51]
  - [n36, n268, 0.92]
  - [n37, n152, 0.66]
  - [n37, n158, 1.3]
  - [n37, n202, 1.34]
  - [n38, n88, 1.2]
  - [n38, n119, 0.71]
  - [n38, n246, 0.67]
  - [n39, n65, 1.56]
  - [n39, n89, 1.68]
  - [n39, n164, 1.57]
  - [n40, n95, 0.85]
  - [n40, n116, 0.59]
  - [n40, n127, 1.52]
  - [n41, n106, 0.71]
  - [n41, n199, 0.51]
  - [n41, n220, 0.44]
  - [n42, n46, 1.17]
  - [n42, n76, 0.25]
  - [n42, n148, 0.95]
  - [n43, n60, 1.43]
  - [n43, n150, 0.8]
  - [n44, n107, 0.63]
  - [n44, n208, 0.89]
  - [n44, n256, 0.66]
  - [n13, n45, 0.81]
  - [n46, n49, 0.81]
  - [n46, n63, 0.98]
  - [n47, n193, 0.82]
  - [n47, n226, 0.55]
  - [n47, n276, 0.64]
  - [n48, n122, 0.1]
  - [n48, n161, 0.37]
  - [n48, n194, 0.28]
  - [n49, n63, 0.46]
  - [n49, n149, 1.26]
  - [n35, n50, 1.68]
  - [n50, n66, 1.1]
  - [n50, n159, 1.03]
  - [n48, n51, 0.78]
  - [n51, n122, 0.69]
  - [n51, n124, 0.87]
  - [n52, n146, 1.19]
  - [n52, n259, 0.82]
  - [n52, n275, 1.24]
  - [n53, n148, 1.01]
  - [n53, n176, 0.89]
  - [n53, n284, 0.78]
  - [n54, n151, 1.26]
  - [n54, n169, 1.18]
  - [n54, n178, 0.42]
  - [n55, n59, 0.76]
  - [n55, n103, 0.63]
  - [n55, n237, 0.86]
  - [n56, n109, 0.59]
  - [n56, n118, 1.32]
  - [n56, n195, 0.48]
  - [n57, n70, 1.43]
  - [n57, n198, 0.65]
  - [n57, n228, 1.75]
  - [n58, n125, 0.22]
  - [n58, n201, 1.18]
  - [n58, n243, 1.13]
  - [n59, n237, 0.96]
  - [n59, n245, 1.01]
  - [n48, n61, 1.43]
  - [n61, n161, 1.51]
  - [n61, n194, 1.22]
  - [n62, n79, 0.86]
  - [n62, n158, 1.36]
  - [n63, n149, 1.1]
  - [n10, n64, 0.73]
  - [n64, n251, 0.53]
  - [n51, n65, 1.52]
  - [n65, n89, 0.31]
  - [n65, n277, 0.77]
  - [n66, n159, 1.01]
  - [n67, n133, 1.63]
  - [n67, n202, 1.63]
  - [n67, n269, 1.24]
  - [n68, n78, 0.61]
  - [n68, n299, 1.18]
  - [n69, n90, 0.74]
  - [n69, n143, 0.9]
  - [n69, n173, 0.7]
  - [n70, n92, 0.57]
  - [n70, n165, 0.94]
  - [n70, n198, 1.01]
  - [n71, n207, 1.41]
  - [n71, n241, 1.12]
  - [n72, n187, 1.72]
  - [n72, n279, 1.86]
  - [n73, n167, 0.6]
  - [n73, n258, 0.89]
  - [n73, n286, 0.5]
  - [n74, n176, 0.3]
  - [n74, n254, 0.22]
  - [n74, n284, 0.92]
  - [n75, n99, 0.83]
  - [n75, n126, 1.16]
  - [n75, n255, 1.2]
  - [n76, n148, 0.71]
  - [n76, n272, 1.05]
  - [n8, n77, 1.5]
  - [n77, n115, 0.8]
  - [n77, n200, 1.23]
  - [n78, n270, 1.07]
  - [n79, n84, 0.96]
  - [n79, n86, 0.55]
  - [n80, n264, 1.17]
  - [n80, n296, 0.88]
  - [n75, n81, 1.57]
  - [n81, n87, 0.81]
  - [n81, n112, 0.46]
  - [n82, n141, 0.39]
  - [n82, n151, 0.87]
  - [n82, n297, 0.95]
  - [n83, n174, 1.01]
  - [n83, n298, 0.27]
  - [n84, n86, 0.46]
  - [n84, n287, 0.88]
  - [n85, n104, 0.73]
  - [n85, n212, 0.71]
  - [n85, n293, 0.76]
  - [n87, n97, 0.97]
  - [n87, n169, 0.94]
  - [n88, n119, 1.12]
  - [n88, n246, 1.36]
  - [n89, n274, 1.5]
  - [n89, n277, 0.47]
  - [n90, n156, 0.75]
  - [n90, n162, 0.51]
  - [n82, n91, 1.12]
  - [n91, n110, 0.63]
  - [n91, n243, 0.87]
  - [n92, n165, 1.24]
  - [n55, n93, 1.56]
  - [n93, n98, 1.03]
  - [n93, n103, 1.31]
  - [n33, n94, 0.89]
  - [n94, n222, 0.56]
  - [n94, n283, 0.42]
  - [n95, n114, 0.75]
  - [n95, n116, 0.4]
  - [n70, n96, 1.78]
  - [n96, n139, 1.57]
  - [n96, n165, 0.87]
  - [n97, n169, 0.67]
  - [n97, n297, 0.95]
  - [n55, n98, 1.41]
  - [n98, n103, 1.59]
  - [n99, n126, 1.58]
  - [n100, n196, 1.09]
  - [n100, n203, 0.87]
  - [n100, n267, 1.08]
  - [n101, n124, 0.71]
  - [n101, n161, 0.72]
  - [n101, n223, 0.73]
  - [n85, n102, 1.01]
  - [n102, n175, 1.15]
  - [n102, n293, 0.91]
  - [n103, n237, 0.95]
  - [n104, n136, 0.91]
  - [n104, n212, 0.86]
  - [n105, n188, 0.78]
  - [n105, n218, 0.51]
  - [n106, n199, 0.88]
  - [n106, n220, 0.84]
  - [n107, n208, 0.27]
  - [n107, n256, 0.16]
  - [n79, n108, 1.29]
  - [n84, n108, 1.29]
  - [n86, n108, 1.06]
  - [n100, n109, 1.64]
  - [n109, n195, 1.06]
  - [n110, n213, 1.25]
  - [n110, n215, 0.81]
  - [n111, n187, 1.35]
  - [n111, n221, 1.12]
  - [n111, n294, 1.21]
  - [n75, n112, 1.28]
  - [n87, n112, 1.18]
  - [n113, n128, 1.46]
  - [n113, n130, 0.95]
  - [n113, n218, 1.54]
  - [n114, n127, 0.5]
  - [n114, n238, 0.85]
  - [n67, n115, 1.9]
  - [n115, n200, 1.4]
  - [n114, n116, 0.95]
  - [n114, n117, 1.27]
  - [n116, n117, 1.16]
  - [n117, n127, 0.79]
  - [n118, n142, 1.19]
  - [n118, n171, 1.01]
  - [n118, n195, 0.95]
  - [n119, n246, 1.34]
  - [n78, n120, 1.85]
  - [n120, n299, 1.86]
  - [n121, n128, 0.69]
  - [n121, n134, 0.82]
  - [n121, n245, 0.45]
  - [n122, n161, 0.42]
  - [n122, n194, 0.38]
  - [n123, n248, 0.68]
  - [n123, n290, 0.76]
  - [n124, n223, 0.93]
  - [n125, n201, 1.22]
  - [n125, n243, 1.24]
  - [n126, n227, 0.94]
  - [n126, n255, 1.49]
  - [n116, n127, 0.95]
  - [n128, n130, 0.61]
  - [n128, n140, 0.9]
  - [n129, n137, 0.39]
  - [n129, n208, 0.95]
  - [n129, n266, 0.48]
  - [n121, n130, 0.91]
  - [n131, n219, 0.49]
  - [n131, n240, 0.86]
  - [n131, n273, 0.29]
  - [n132, n218, 1.61]
  - [n132, n232, 0.78]
  - [n133, n202, 1.66]
  - [n133, n272, 1.53]
  - [n134, n245, 0.49]
  - [n134, n291, 0.25]
  - [n36, n135, 0.96]
  - [n135, n145, 0.74]
  - [n135, n289, 0.78]
  - [n85, n136, 0.79]
  - [n136, n175, 0.81]
  - [n136, n212, 0.09]
  - [n137, n182, 0.98]
  - [n137, n266, 0.67]
  - [n126, n138, 1.88]
  - [n138, n205, 1.58]
  - [n138, n216, 1.03]
  - [n32, n139, 1.51]
  - [n139, n155, 1.47]
  - [n121, n140, 1.02]
  - [n140, n223, 0.76]
  - [n141, n185, 1]
  - [n141, n204, 0.57]
  - [n60, n142, 1.6]
  - [n90, n143, 0.85]
  - [n143, n162, 0.56]
  - [n143, n173, 0.22]
  - [n144, n214, 0.9]
  - [n144, n231, 1.13]
  - [n144, n281, 0.91]
  - [n145, n289, 0.62]
  - [n146, n193, 1.35]
  - [n146, n236, 1.44]
  - [n69, n147, 1.47]
  - [n147, n285, 0.22]
  - [n147, n286, 1.45]
  - [n148, n272, 0.75]
  - [n25, n150, 1.46]
  - [n28, n150, 1.36]
  - [n151, n169, 1.08]
  - [n151, n297, 0.65]
  - [n64, n152, 0.83]
  - [n152, n202, 1.05]
  - [n22, n153, 1.01]
  - [n64, n153, 0.9]
  - [n153, n251, 0.46]
  - [n33, n154, 1.05]
  - [n69, n154, 1]
  - [n156, n162, 0.69]
  - [n156, n190, 1.19]
  - [n157, n230, 0.36]
  - [n157, n258, 1.13]
  - [n157, n271, 0.9]
  - [n45, n158, 1.29]
  - [n159, n175, 1]
  - [n160, n161, 1.41]
  - [n160, n194, 1.48]
  - [n160, n278, 0.45]
  - [n161, n194, 0.33]
  - [n162, n173, 0.65]
  - [n163, n247, 1]
  - [n163, n262, 1.31]
  - [n163, n280, 1.55]
  - [n164, n214, 1.11]
  - [n164, n231, 1]
  - [n164, n274, 1.24]
  - [n166, n189, 0.35]
  - [n167, n230, 1.42]
  - [n167, n286, 0.93]
  - [n168, n197, 0.92]
  - [n168, n262, 0.57]
  - [n168, n280, 1.31]
  - [n169, n297, 0.82]
  - [n170, n188, 0.84]
  - [n171, n295, 0.84]
  - [n171, n299, 0.79]
  - [n150, n172, 1.68]
  - [n172, n197, 1.29]
  - [n172, n280, 1.38]
  - [n64, n174, 1.08]
  - [n174, n202, 1]
  - [n175, n212, 0.8]
  - [n175, n293, 0.27]
  - [n176, n254, 0.14]
  - [n176, n284, 0.64]
  - [n177, n224, 1.23]
  - [n177, n287, 0.84]
  - [n151, n178, 1.41]
  - [n178, n247, 1.31]
  - [n179, n229, 1.43]
  - [n179, n239, 1.32]
  - [n179, n279, 1.1]
  - [n180, n201, 0.52]
  - [n180, n209, 0.7]
  - [n180, n235, 0.54]
  - [n92, n181, 1.29]
  - [n181, n237, 1.28]
  - [n129, n182, 1.15]
  - [n182, n266, 1.6]
  - [n110, n183, 1.36]
  - [n183, n213, 1.39]
  - [n183, n215, 1.38]
  - [n184, n253, 0.24]
  - [n184, n263, 0.83]
  - [n184, n276, 1.28]
  - [n185, n204, 0.86]
  - [n100, n186, 1.12]
  - [n104, n186, 1.5]
  - [n186, n203, 1.48]
  - [n61, n187, 1.7]
  - [n23, n189, 0.81]
  - [n32, n189, 1.39]
  - [n143, n190, 1.12]
  - [n162, n190, 0.98]
  - [n190, n250, 1.07]
  - [n191, n217, 1.26]
  - [n191, n288, 0.68]
  - [n9, n192, 1.52]
  - [n192, n264, 0.79]
  - [n192, n296, 1.15]
  - [n193, n226, 0.88]
  - [n193, n236, 1.2]
  - [n196, n203, 0.26]
  - [n196, n267, 0.38]
  - [n196, n271, 0.52]
  - [n150, n197, 1.47]
  - [n198, n228, 1.31]
  - [n199, n220, 0.07]
  - [n71, n200, 2.13]
  - [n201, n235, 0.98]
  - [n203, n267, 0.3]
  - [n203, n271, 0.74]
  - [n99, n205, 2.12]
  - [n183, n205, 2.14]
  - [n198, n206, 1.88]
  - [n206, n228, 0.72]
  - [n207, n241, 0.73]
  - [n208, n256, 0.27]
  - [n208, n266, 0.55]
  - [n209, n235, 0.22]
  - [n209, n252, 0.17]
  - [n210, n225, 1.05]
  - [n210, n231, 0.95]
  - [n210, n274, 0.86]
  - [n149, n211, 1.6]
  - [n211, n252, 1.47]
  - [n211, n265, 1.58]
  - [n212, n293, 0.77]
  - [n91, n213, 1.13]
  - [n213, n243, 0.6]
  - [n214, n231, 1.13]
  - [n97, n215, 0.97]
  - [n126, n216, 1.69]
  - [n216, n238, 1.63]
  - [n129, n217, 1.6]
  - [n217, n288, 1.04]
  - [n27, n218, 1.11]
  - [n188, n218, 1.19]
  - [n219, n240, 0.73]
  - [n219, n273, 0.52]
  - [n221, n285, 1.37]
  - [n221, n294, 0.5]
  - [n2, n222, 0.71]
  - [n222, n283, 0.18]
  - [n224, n226, 1.15]
  - [n224, n236, 0.79]
  - [n225, n274, 0.51]
  - [n225, n292, 0.52]
  - [n226, n276, 1.13]
  - [n227, n255, 1.57]
  - [n227, n261, 1.42]
  - [n27, n229, 1.02]
  - [n105, n229, 1.15]
  - [n229, n239, 1.16]
  - [n73, n230, 1.1]
  - [n230, n258, 0.82]
  - [n145, n233, 0.98]
  - [n233, n242, 1.12]
  - [n233, n289, 0.73]
  - [n232, n234, 1.37]
  - [n234, n291, 1.68]
  - [n235, n252, 0.26]
  - [n226, n236, 1.25]
  - [n127, n238, 1.18]
  - [n238, n261, 0.73]
  - [n160, n239, 1.5]
  - [n240, n273, 0.6]
  - [n242, n289, 1.08]
  - [n244, n246, 1.47]
  - [n244, n257, 0.73]
  - [n244, n260, 0.47]
  - [n245, n291, 0.72]
  - [n54, n247, 1.29]
  - [n247, n280, 1.17]
  - [n19, n249, 0.92]
  - [n249, n268, 1.27]
  - [n143, n250, 1.56]
  - [n173, n250, 1.76]
  - [n153, n253, 1.49]
  - [n253, n263, 0.63]
  - [n254, n284, 0.72]
  - [n112, n255, 1.46]
  - [n256, n266, 0.65]
  - [n257, n260, 0.74]
  - [n258, n286, 1.01]
  - [n146, n259, 1.45]
  - [n259, n275, 0.43]
  - [n95, n261, 1.24]
  - [n114, n261, 0.94]
  - [n262, n280, 1.42]
  - [n153, n263, 1.3]
  - [n264, n296, 0.8]
  - [n209, n265, 0.83]
  - [n252, n265, 0.83]
  - [n267, n271, 0.67]
  - [n10, n268, 0.89]
  - [n77, n269, 1.87]
  - [n269, n290, 1.49]
  - [n28, n270, 1.6]
  - [n68, n270, 1.45]
  - [n42, n272, 1.17]
  - [n274, n292, 1.02]
  - [n236, n275, 1.51]
  - [n274, n277, 1.05]
  - [n161, n278, 0.98]
  - [n194, n278, 1.11]
  - [n30, n279, 1.26]
  - [n84, n279, 1.42]
  - [n214, n281, 1.73]
  - [n231, n281, 1.96]
  - [n2, n282, 0.76]
  - [n94, n282, 0.93]
  - [n154, n285, 1.47]
  - [n13, n290, 1.09]
  - [n21, n290, 1.19]
  - [n121, n291, 1.01]
  - [n240, n292, 1.23]
  - [n119, n294, 1.72]
  - [n118, n295, 1.22]
  - [n295, n299, 1.6]
  - [n36, n298, 0.94]
  - [n174, n298, 1.18]
  - [n74, n180, 1.11]
  - [n19, n233, 1.14]
  - [n38, n258, 1.34]
  - [n102, n167, 1.48]
  - [n124, n199, 1.34]
  - [n106, n273, 1.04]
  - [n44, n66, 1.54]
  wait: 2
  labels: {A: [n85], B: [n199]}
agents:
  r1:
    start: n147
    labels: {charger: [n224]}
    task: F[0,10.57] charger
  r2:
    start: n126
    speed: 0.5
    labels: {charger: [n230]}
    task: F[0,41.86] charger
  r3:
    start: n161
    labels: {charger: [n164]}
    task: F[0,7.68] charger
  r4:
    start: n242
    speed: 0.5
    labels: {charger: [n206]}
    task: F[0,42.62] charger
  r5:
    start: n241
    labels: {charger: [n204]}
    task: F[0,14.69] charger
  r6:
    start: n51
    speed: 0.5
    labels: {charger: [n75]}
    task: F[0,47.2] charger
  r7:
    start: n192
    labels: {charger: [n13]}
    task: F[0,11.38] charger
  r8:
    start: n284
    speed: 0.5
    labels: {charger: [n275]}
    task: F[0,32.82] charger
  r9:
    start: n61
    labels: {charger: [n131]}
    task: F[0,8.49] charger
  r10:
    start: n222
    speed: 0.5
    labels: {charger: [n101]}
    task: F[0,23.28] charger
  r11:
    start: n229
    labels: {charger: [n223]}
    task: F[0,7.52] charger
  r12:
    start: n135
    speed: 0.5
    labels: {charger: [n4]}
    task: F[0,15.48] charger
  r13:
    start: n285
    labels: {charger: [n40]}
    task: F[0,28.14] charger
  r14:
    start: n134
    speed: 0.5
    labels: {charger: [n30]}
    task: F[0,21.34] charger
  r15:
    start: n272
    labels: {charger: [n15]}
    task: F[0,33.25] charger
  r16:
    start: n160
    speed: 0.5
    labels: {charger: [n114]}
    task: F[0,50.26] charger
  r17:
    start: n146
    labels: {charger: [n259]}
    task: F[0,3.45] charger
  r18:
    start: n47
    speed: 0.5
    labels: {charger: [n186]}
    task: F[0,35.58] charger
  r19:
    start: n0
    labels: {charger: [n66]}
    task: F[0,28.59] charger
  r20:
    start: n211
    speed: 0.5
    labels: {charger: [n188]}
    task: F[0,30.64] charger
  r21:
    start: n97
    labels: {charger: [n239]}
    task: F[0,17.69] charger
  r22:
    start: n70
    speed: 0.5
    labels: {charger: [n122]}
    task: F[0,20.22] charger
  r23:
    start: n295
    labels: {charger: [n151]}
    task: F[0,13.02] charger
  r24:
    start: n289
    speed: 0.5
    labels: {charger: [n132]}
    task: F[0,26.92] charger
  r25:
    start: n297
    labels: {charger: [n220]}
    task: F[0,22.49] charger
  r26:
    start: n78
    speed: 0.5
    labels: {charger: [n86]}
    task: F[0,40.82] charger
  r27:
    start: n95
    labels: {charger: [n119]}
    task: F[0,23.94] charger
  r28:
    start: n46
    speed: 0.5
    labels: {charger: [n25]}
    task: F[0,40.72] charger
  r29:
    start: n208
    labels: {charger: [n35]}
    task: F[0,5.15] charger
  r30:
    start: n92
    speed: 0.5
    labels: {charger: [n197]}
    task: F[0,51.22] charger
  r31:
    start: n176
    labels: {charger: [n251]}
    task: F[0,9.46] charger
  r32:
    start: n8
    speed: 0.5
    labels: {charger: [n152]}
    task: F[0,15.76] charger
  r33:
    start: n248
    labels: {charger: [n193]}
    task: F[0,12.55] charger
  r34:
    start: n246
    speed: 0.5
    labels: {charger: [n12]}
    task: F[0,37.86] charger
  r35:
    start: n125
    labels: {charger: [n65]}
    task: F[0,22.59] charger
  r36:
    start: n153
    speed: 0.5
    labels: {charger: [n279]}
    task: F[0,18.58] charger
  r37:
    start: n173
    labels: {charger: [n105]}
    task: F[0,15.49] charger
  r38:
    start: n244
    speed: 0.5
    labels: {charger: [n6]}
    task: F[0,22] charger
  r39:
    start: n190
    labels: {charger: [n34]}
    task: F[0,24.3] charger
  r40:
    start: n53
    speed: 0.5
    labels: {charger: [n237]}
    task: F[0,37.6] charger
  r41:
    start: n266
    labels: {charger: [n165]}
    task: F[0,28] charger
  r42:
    start: n256
    speed: 0.5
    labels: {charger: [n288]}
    task: F[0,9.54] charger
  r43:
    start: n143
    labels: {charger: [n228]}
    task: F[0,20.34] charger
  r44:
    start: n261
    speed: 0.5
    labels: {charger: [n226]}
    task: F[0,37.92] charger
  r45:
    start: n170
    labels: {charger: [n196]}
    task: F[0,18.89] charger
  r46:
    start: n130
    speed: 0.5
    labels: {charger: [n108]}
    task: F[0,19.14] charger
  r47:
    start: n5
    labels: {charger: [n112]}
    task: F[0,8.39] charger
  r48:
    start: n231
    speed: 0.5
    labels: {charger: [n250]}
    task: F[0,36.08] charger
  r49:
    start: n291
    labels: {charger: [n263]}
    task: F[0,15.79] charger
  r50:
    start: n299
    speed: 0.5
    labels: {charger: [n264]}
    task: F[0,48.5] charger
  r51:
    start: n195
    labels: {charger: [n245]}
    task: F[0,21.56] charger
  r52:
    start: n26
    speed: 0.5
    labels: {charger: [n72]}
    task: F[0,34.74] charger
  r53:
    start: n174
    labels: {charger: [n150]}
    task: F[0,15.83] charger
  r54:
    start: n234
    speed: 0.5
    labels: {charger: [n37]}
    task: F[0,20.9] charger
  r55:
    start: n138
    labels: {charger: [n99]}
    task: F[0,5.46] charger
  r56:
    start: n31
    speed: 0.5
    labels: {charger: [n20]}
    task: F[0,40.4] charger
  r57:
    start: n205
    labels: {charger: [n36]}
    task: F[0,11.48] charger
  r58:
    start: n298
    speed: 0.5
    labels: {charger: [n84]}
    task: F[0,18] charger
  r59:
    start: n98
    labels: {charger: [n194]}
    task: F[0,9.19] charger
  r60:
    start: n103
    speed: 0.5
    labels: {charger: [n274]}
    task: F[0,21.52] charger
  r61:
    start: n60
    labels: {charger: [n3]}
    task: F[0,22.19] charger
  r62:
    start: n203
    speed: 0.5
    labels: {charger: [n106]}
    task: F[0,33.92] charger
  r63:
    start: n16
    labels: {charger: [n116]}
    task: F[0,26.78] charger
  r64:
    start: n68
    speed: 0.5
    labels: {charger: [n233]}
    task: F[0,26.32] charger
  r65:
    start: n128
    labels: {charger: [n185]}
    task: F[0,16.63] charger
  r66:
    start: n19
    speed: 0.5
    labels: {charger: [n71]}
    task: F[0,25.84] charger
  r67:
    start: n21
    labels: {charger: [n157]}
    task: F[0,19.58] charger
  r68:
    start: n179
    speed: 0.5
    labels: {charger: [n202]}
    task: F[0,18.68] charger
  r69:
    start: n148
    labels: {charger: [n257]}
    task: F[0,21.67] charger
  r70:
    start: n191
    speed: 0.5
    labels: {charger: [n107]}
    task: F[0,10.16] charger
  r71:
    start: n39
    labels: {charger: [n215]}
    task: F[0,25.45] charger
  r72:
    start: n158
    speed: 0.5
    labels: {charger: [n10]}
    task: F[0,9.04] charger
  r73:
    start: n254
    labels: {charger: [n123]}
    task: F[0,11.44] charger
  r74:
    start: n277
    speed: 0.5
    labels: {charger: [n213]}
    task: F[0,46.7] charger
  r75:
    start: n63
    labels: {charger: [n183]}
    task: F[0,11.71] charger
  r76:
    start: n136
    speed: 0.5
    labels: {charger: [n22]}
    task: F[0,43] charger
  r77:
    start: n163
    labels: {charger: [n159]}
    task: F[0,18.75] charger
  r78:
    start: n187
    speed: 0.5
    labels: {charger: [n88]}
    task: F[0,12.8] charger
  r79:
    start: n262
    labels: {charger: [n216]}
    task: F[0,12.78] charger
  r80:
    start: n23
    speed: 0.5
    labels: {charger: [n267]}
    task: F[0,44.74] charger
  r81:
    start: n93
    labels: {charger: [n247]}
    task: F[0,25.32] charger
  r82:
    start: n189
    speed: 0.5
    labels: {charger: [n276]}
    task: F[0,27.28] charger
  r83:
    start: n268
    labels: {charger: [n238]}
    task: F[0,14.55] charger
  r84:
    start: n252
    speed: 0.5
    labels: {charger: [n141]}
    task: F[0,13.86] charger
  r85:
    start: n83
    labels: {charger: [n168]}
    task: F[0,13.07] charger
  r86:
    start: n255
    speed: 0.5
    labels: {charger: [n212]}
    task: F[0,43.92] charger
  r87:
    start: n137
    labels: {charger: [n218]}
    task: F[0,23.77] charger
  r88:
    start: n41
    speed: 0.5
    labels: {charger: [n109]}
    task: F[0,38.2] charger
  r89:
    start: n102
    labels: {charger: [n77]}
    task: F[0,24.59] charger
  r90:
    start: n227
    speed: 0.5
    labels: {charger: [n94]}
    task: F[0,53.74] charger
  r91:
    start: n2
    labels: {charger: [n96]}
    task: F[0,19.9] charger
  r92:
    start: n45
    speed: 0.5
    labels: {charger: [n162]}
    task: F[0,34.5] charger
  r93:
    start: n235
    labels: {charger: [n80]}
    task: F[0,9.45] charger
  r94:
    start: n79
    speed: 0.5
    labels: {charger: [n181]}
    task: F[0,25.78] charger
  r95:
    start: n236
    labels: {charger: [n38]}
    task: F[0,12.29] charger
  r96:
    start: n214
    speed: 0.5
    labels: {charger: [n155]}
    task: F[0,33.06] charger
  r97:
    start: n177
    labels: {charger: [n44]}
    task: F[0,18] charger
  r98:
    start: n32
    speed: 0.5
    labels: {charger: [n169]}
    task: F[0,35.94] charger
  r99:
    start: n121
    labels: {charger: [n270]}
    task: F[0,23.11] charger
  r100:
    start: n209
    speed: 0.5
    labels: {charger: [n124]}
    task: F[0,40.74] charger
team: F[0,101.6] (all.A | all.B)
